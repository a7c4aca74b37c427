package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.ClockStep;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.measure.statistics.Robust;

/**
 * A lot history as equations in the unknown times.
 *
 * @param trackOuts in the order in which the lots came out
 * @param usualLot the median time for which a lot was the next to come out
 * @param tick the step of the log's clock
 */
record History(List<Recipe> recipes, List<TrackOut> trackOuts, double usualLot, double tick) {
  /** More lots than this add no precision that matters, and would slow the fit down. */
  private static final int MOST_FITTED_LOTS = 20_000;

  /** A sample takes this many lots in a row, since single lots could keep step with the ports. */
  private static final int SAMPLED_IN_A_ROW = 100;

  /** Reads lots that are sorted by their start. */
  static History of(List<LoggedLot> lots) {
    List<Recipe> recipes = Recipe.of(lots);
    Map<Optional<String>, Recipe> byName = new HashMap<>();
    recipes.forEach(recipe -> recipe.names().forEach(name -> byName.put(name, recipe)));
    List<Integer> byEnd =
        IntStream.range(0, lots.size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> lots.get(index).end()))
            .toList();
    List<TrackOut> trackOuts = new ArrayList<>();
    Optional<TrackOut> last = Optional.empty();
    for (int index : byEnd) {
      LoggedLot lot = lots.get(index);
      Recipe recipe = Objects.requireNonNull(byName.get(lot.needs().layer()));
      TrackOut trackOut = trackOut(index, lot, recipe, last);
      trackOuts.add(trackOut);
      last = Optional.of(trackOut);
    }
    double usualLot = Robust.median(trackOuts.stream().mapToDouble(TrackOut::ownTime).toArray());
    return new History(recipes, trackOuts, usualLot, ClockStep.of(lots));
  }

  private static TrackOut trackOut(
      int index, LoggedLot lot, Recipe recipe, Optional<TrackOut> last) {
    Recipe before = last.map(TrackOut::recipe).orElse(recipe);
    boolean changesMask = last.filter(one -> lot.changesMaskAfter(one.lot())).isPresent();
    double sinceLast =
        last.map(one -> (double) (lot.end() - one.lot().end())).orElse(Double.POSITIVE_INFINITY);
    Sum work = recipe.pace().times(lot.wafers());
    Sum following = changesMask ? work.plus(Recipe.LOSS) : work;
    if (before.number() != recipe.number()) {
      following = following.plus(recipe.wayOut()).minus(before.wayOut());
    }
    return new TrackOut(
        index,
        lot,
        recipe,
        before,
        new Equation(work.plus(recipe.delay()), (double) (lot.end() - lot.start())),
        new Equation(following, sinceLast),
        changesMask);
  }

  /** Returns this history or, if it is very long, stretches that are spread evenly over it. */
  History sample() {
    int step = 1 + (trackOuts.size() - 1) / MOST_FITTED_LOTS;
    return with(
        IntStream.range(0, trackOuts.size())
            .filter(place -> place / SAMPLED_IN_A_ROW % step == 0)
            .mapToObj(trackOuts::get)
            .toList());
  }

  History with(List<TrackOut> some) {
    return new History(recipes, some, usualLot, tick);
  }

  List<TrackOut> lotsOf(Recipe recipe) {
    return trackOuts.stream().filter(one -> one.recipe().number() == recipe.number()).toList();
  }

  Recipe commonest() {
    return recipes.get(0);
  }
}
