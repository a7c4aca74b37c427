package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;
import stepsim.support.Cancellation;

/**
 * Searches for the times that explain a history best. The log does not say which lots followed
 * another, so the search alternates between sorting the lots and solving their equations.
 */
final class TimeSearch {
  /**
   * The pace and the loss start at these shares of a lot's time per wafer. The first suits a busy
   * tool, and the others suit tools whose lots spend much of that time on their way.
   */
  private static final List<Double> PACE_SHARES = List.of(1.0, 0.75, 0.4);

  /**
   * The delay starts at these quantiles of what the lots allow. The fastest lot may be the only one
   * that did not queue, but it may also have a wrong time.
   */
  private static final List<Double> DELAY_QUANTILES = List.of(0.0, 0.1);

  /** A search mostly settles within ten rounds. This limit ends one that creeps. */
  private static final int MOST_ROUNDS = 40;

  /** A step that makes the fit worse is halved, at most this often. */
  private static final int MOST_HALVINGS = 6;

  /** A scenario's times are whole milliseconds, so a smaller change does not count. */
  private static final double LEAST_TIME = 1;

  private TimeSearch() {}

  /** Returns the best times from several starts, since one start can settle on a wrong sorting. */
  static double[] best(History history) {
    List<double[]> found = new ArrayList<>();
    for (double paceShare : PACE_SHARES) {
      for (double delayQuantile : DELAY_QUANTILES) {
        found.add(refine(history, start(history, paceShare, delayQuantile), List.of()));
      }
    }
    double limit =
        found.stream().mapToDouble(times -> Outliers.limit(history, times)).min().orElseThrow();
    return Collections.min(found, Comparator.comparingDouble(times -> cost(history, times, limit)));
  }

  /** Returns the best times near a start, which must meet the conditions as the result will. */
  static double[] refine(History history, double[] start, List<Equation> conditions) {
    double[] times = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Cancellation.check();
      double limit = Outliers.limit(history, times);
      double[] solved = solve(history, times, limit, conditions);
      // The start may have a negative time, so the first step is taken even if it fits worse.
      double[] next = isPossible(history, times) ? towards(solved, times, history, limit) : solved;
      if (distance(next, times) < LEAST_TIME) {
        return next;
      }
      times = next;
    }
    return times;
  }

  private static double[] start(History history, double paceShare, double delayQuantile) {
    List<Equation> guesses = new ArrayList<>();
    double loss = paceShare * history.usualLot() / (history.commonest().usualWafers() + 1);
    guesses.add(new Equation(Recipe.LOSS, loss));
    for (Recipe recipe : history.recipes()) {
      List<TrackOut> lots = history.lotsOf(recipe);
      double perWafer = quantile(lots, lot -> lot.ownTime() / (lot.wafers() + 1), 0.5);
      double pace = Math.max(LEAST_TIME, paceShare * perWafer);
      double delay =
          quantile(lots, lot -> lot.unhindered().time() - lot.wafers() * pace, delayQuantile);
      guesses.add(new Equation(recipe.pace(), pace));
      guesses.add(new Equation(recipe.wayIn(), Math.max(0, delay)));
    }
    return Estimate.of(guesses, new double[Recipe.unknowns(history.recipes())]).values();
  }

  private static double quantile(
      List<TrackOut> lots, ToDoubleFunction<TrackOut> figure, double share) {
    return Robust.quantile(lots.stream().mapToDouble(figure).toArray(), share);
  }

  /** Solves the equations as these times sort them. The weights go with {@link #cost}. */
  private static double[] solve(
      History history, double[] times, double limit, List<Equation> conditions) {
    Estimate estimate =
        Estimate.weighted(
            history.trackOuts().stream().map(lot -> lot.equationAt(times)).toList(),
            equation -> 1 / (1 + Math.pow(equation.excess(times) / limit, 2)),
            times);
    for (Equation condition : conditions) {
      estimate = estimate.given(condition);
    }
    // Holding one time at its floor can push another below its own, so the floors are gone over
    // until none is broken. Each floor is needed at most once.
    List<Equation> floors = floors(history);
    for (int held = 0; held < floors.size(); held++) {
      double[] values = estimate.values();
      Optional<Equation> broken = floors.stream().filter(one -> breaks(values, one)).findFirst();
      if (broken.isEmpty()) {
        break;
      }
      estimate = estimate.given(broken.get());
    }
    return estimate.values();
  }

  private static List<Equation> floors(History history) {
    List<Equation> floors = new ArrayList<>(List.of(new Equation(Recipe.LOSS, 0)));
    for (Recipe recipe : history.recipes()) {
      floors.add(new Equation(recipe.delay(), 0));
      floors.add(new Equation(recipe.pace(), 2 * LEAST_TIME));
    }
    return floors;
  }

  private static boolean breaks(double[] times, Equation floor) {
    return floor.excess(times) > LEAST_TIME;
  }

  private static boolean isPossible(History history, double[] times) {
    return floors(history).stream().noneMatch(floor -> breaks(times, floor));
  }

  /** Steps towards a solution only as far as that helps, since the lots are then sorted anew. */
  private static double[] towards(double[] solved, double[] times, History history, double limit) {
    double costBefore = cost(history, times, limit);
    double[] next = solved.clone();
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      if (cost(history, next, limit) <= costBefore) {
        return next;
      }
      Arrays.setAll(next, unknown -> (next[unknown] + times[unknown]) / 2);
    }
    return times;
  }

  /** Returns Cauchy's loss, which is the squared error for small errors, but forgives outliers. */
  private static double cost(History history, double[] times, double limit) {
    return history.trackOuts().stream()
        .mapToDouble(lot -> Math.log1p(Math.pow(lot.lateAt(times) / limit, 2)))
        .sum();
  }

  private static double distance(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(unknown -> Math.abs(one[unknown] - other[unknown]))
        .max()
        .orElseThrow();
  }
}
