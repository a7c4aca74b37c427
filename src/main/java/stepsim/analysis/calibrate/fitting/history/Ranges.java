package stepsim.analysis.calibrate.fitting.history;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import stepsim.analysis.calibrate.fitting.Range;

/**
 * Gives each fitted time the values that the log allows. That is its 95% interval from the clear
 * lots, widened by the line's misfit. A time that those lots leave open runs from 0 to the most
 * that would make no lot slower than it was.
 */
final class Ranges {
  private static final double CONFIDENCE = 0.95;

  private final History history;
  private final ClearLots clear;
  private final double[] times;
  private final Estimate shown;
  private final double deviations;

  /** Prepares the ranges for a history without outliers, and for the times that are saved. */
  Ranges(History history, ClearLots clear, double[] times) {
    this.history = history;
    this.clear = clear;
    this.times = times.clone();
    shown = Estimate.of(clear.certain(), times);
    deviations = TDistribution.of(clear.freedom()).inverseSurvivalProbability((1 - CONFIDENCE) / 2);
  }

  Range loss() {
    double most =
        least(
            history.trackOuts().stream().filter(TrackOut::changesMask).toList(),
            lot -> atBottleneck(lot) - lot.wafers() * lowOf(lot.recipe().pace()));
    return range(
        Recipe.LOSS,
        Double.isFinite(most) ? most : history.usualLot(),
        Misfit.of(clear.following(), times));
  }

  Range pace(Recipe recipe) {
    double leastDelay = lowOf(recipe.delay());
    double leastLoss = lowOf(Recipe.LOSS);
    ToDoubleFunction<TrackOut> mostWork =
        lot ->
            Math.min(
                lot.unhindered().time() + clear.margin() - leastDelay,
                atBottleneck(lot) - (lot.changesMask() ? leastLoss : 0));
    double most = least(history.lotsOf(recipe), lot -> mostWork.applyAsDouble(lot) / lot.wafers());
    return range(recipe.pace(), most, misfit(recipe, clear.following()) / recipe.usualWafers());
  }

  Range delay(Recipe recipe) {
    double leastPace = lowOf(recipe.pace());
    double most =
        least(
            history.lotsOf(recipe),
            lot -> lot.unhindered().time() + clear.margin() - lot.wafers() * leastPace);
    return range(recipe.delay(), most, misfit(recipe, clear.unhindered()));
  }

  private Range range(Sum time, double most, double misfit) {
    double saved = Math.max(0, time.at(times));
    double high = Math.min(most, shown.valueOf(time) + halfWidth(time));
    // A recipe whose lots are all outliers has no upper limit but the time that it borrows.
    double limited = Double.isFinite(high) ? Math.max(saved, high) : saved;
    double low = Math.min(saved, lowOf(time));
    return new Range(Math.max(0, low - deviations * misfit), limited + deviations * misfit);
  }

  private double lowOf(Sum time) {
    return Math.max(0, shown.valueOf(time) - halfWidth(time));
  }

  private double halfWidth(Sum time) {
    return deviations * shown.standardError(time, clear.noise());
  }

  /** Returns the longest that the lot can have had the bottleneck, its loss included. */
  private double atBottleneck(TrackOut lot) {
    double longerWayOut = lot.recipe().wayOut().at(times) - lot.before().wayOut().at(times);
    return lot.following().time() + clear.margin() - longerWayOut;
  }

  private double misfit(Recipe recipe, List<TrackOut> lots) {
    return Misfit.of(history.with(lots).lotsOf(recipe), times);
  }

  private static double least(List<TrackOut> lots, ToDoubleFunction<TrackOut> limit) {
    return lots.stream().mapToDouble(limit).min().orElse(Double.POSITIVE_INFINITY);
  }
}
