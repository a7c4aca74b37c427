package stepsim.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.model.Scenario;

/**
 * A warm-up found by White's marginal standard error rule (MSER): leave out as many shifts as make
 * the mean of the rest most precise, up to half of the run.
 */
public record WarmUp(int shifts, Finding finding) {
  private static final int PILOT_REPLICATIONS = 5;
  private static final int LEAST_SHIFTS = 10;

  /** A drift of this many standard errors in the second half is no chance. */
  private static final double CLEAR_DRIFT = 4;

  /** Whether the rest of the run can be taken for a steady state. Later ones are worse. */
  public enum Finding {
    SETTLED,
    TOO_SHORT,
    NEVER_SETTLES
  }

  /** One replication without a warm-up, shift by shift. */
  record Pilot(List<Double> output, List<Double> stockerLevel) {
    static Pilot of(Replication replication) {
      List<ShiftResult> shifts = replication.shifts();
      return new Pilot(
          shifts.stream().map(shift -> (double) shift.wafersReturned()).toList(),
          shifts.stream().map(ShiftResult::stockerLots).toList());
    }
  }

  /** For each scenario in turn; absent where it states its own. */
  public static List<Optional<WarmUp>> find(List<Scenario> scenarios, TaskRunner runner) {
    List<Task<Pilot>> tasks =
        scenarios.stream()
            .filter(scenario -> scenario.shifts().findsWarmUp())
            .flatMap(scenario -> TaskKind.PILOT.tasks(scenario, 0, PILOT_REPLICATIONS).stream())
            .toList();
    List<Pilot> pilots = tasks.isEmpty() ? List.of() : runner.runAll(tasks);
    List<Optional<WarmUp>> found = new ArrayList<>();
    int used = 0;
    for (Scenario scenario : scenarios) {
      int own = scenario.shifts().findsWarmUp() ? PILOT_REPLICATIONS : 0;
      found.add(
          own == 0 ? Optional.empty() : Optional.of(ofPilots(pilots.subList(used, used + own))));
      used += own;
    }
    return found;
  }

  public static Optional<WarmUp> find(Scenario scenario, TaskRunner runner) {
    return find(List.of(scenario), runner).get(0);
  }

  /** The scenario with the warm-up that was found for it, if one was. */
  public static Scenario applied(Scenario scenario, Optional<WarmUp> found) {
    return found
        .map(one -> scenario.copy().shifts(scenario.shifts().withWarmUp(one.shifts)).build())
        .orElse(scenario);
  }

  /** The longer of the two, and the worse finding. */
  public WarmUp and(WarmUp other) {
    return new WarmUp(
        Math.max(shifts, other.shifts), Collections.max(List.of(finding, other.finding)));
  }

  static WarmUp of(double[] series) {
    int half = series.length / 2;
    int best = half;
    double least = Double.POSITIVE_INFINITY;
    double mean = 0;
    double squares = 0;
    // From the end, by Welford's update. A tie goes to the shorter warm-up.
    for (int cut = series.length - 1; cut >= 0; cut--) {
      int kept = series.length - cut;
      double step = series[cut] - mean;
      mean += step / kept;
      squares += step * (series[cut] - mean);
      if (cut <= half && squares / kept / kept <= least) {
        least = squares / kept / kept;
        best = cut;
      }
    }
    if (best == half && drifts(Arrays.copyOfRange(series, half, series.length))) {
      return new WarmUp(best, Finding.NEVER_SETTLES);
    }
    return new WarmUp(
        best, best == half || series.length < LEAST_SHIFTS ? Finding.TOO_SHORT : Finding.SETTLED);
  }

  private static WarmUp ofPilots(List<Pilot> pilots) {
    return of(mean(pilots, Pilot::output)).and(of(mean(pilots, Pilot::stockerLevel)));
  }

  private static double[] mean(List<Pilot> pilots, Function<Pilot, List<Double>> series) {
    double[] means = new double[series.apply(pilots.get(0)).size()];
    Arrays.setAll(
        means,
        shift ->
            pilots.stream()
                .mapToDouble(one -> series.apply(one).get(shift))
                .average()
                .orElseThrow());
    return means;
  }

  /** Whether the slope of a least-squares line stands clear of its standard error. */
  private static boolean drifts(double[] series) {
    double middle = (series.length - 1) / 2.0;
    double mean = Arrays.stream(series).average().orElseThrow();
    double across = 0;
    double ofTime = 0;
    double ofLevel = 0;
    for (int shift = 0; shift < series.length; shift++) {
      across += (shift - middle) * (series[shift] - mean);
      ofTime += (shift - middle) * (shift - middle);
      ofLevel += (series[shift] - mean) * (series[shift] - mean);
    }
    double explained = across * across / ofTime;
    return series.length > 2
        && explained * (series.length - 2) > CLEAR_DRIFT * CLEAR_DRIFT * (ofLevel - explained);
  }
}
