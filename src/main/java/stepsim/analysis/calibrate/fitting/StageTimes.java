package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.measure.statistics.Robust;

/**
 * Estimates one stage's process times from its stays. It separates blocked stays from exact ones,
 * decides whether the time varies from lot to lot or from wafer to wafer, and leaves out the
 * outliers.
 */
final class StageTimes {
  private static final OutlierParameters OUTLIERS = OutlierParameters.DEFAULT;
  private static final LotVariationParameters BY_LOT = LotVariationParameters.DEFAULT;

  /**
   * The 10th and 90th percentiles of a normal distribution are this many standard deviations apart.
   */
  private static final double SDS_BETWEEN_DECILES = 2.56;

  private final WaferHistory history;
  private final StageStays stage;
  private final BitSet exact = new BitSet();
  private final BitSet blocked = new BitSet();

  final ProcessTimes times;
  final boolean variesByLot;

  /** This is the standard deviation within a lot if the time varies by lot, and otherwise 0. */
  final double noise;

  private int known;

  /**
   * Makes the estimate for the stage with the given index.
   *
   * @param isUsable says which wafers' stays may be used; if none may, all stays serve as upper
   *     bounds
   * @param isBlocked says which of those stays are only an upper bound on the process time
   * @param flaws receives the outliers that are left out
   */
  StageTimes(
      WaferHistory history, int index, IntPredicate isUsable, IntPredicate isBlocked, Flaws flaws) {
    this.history = history;
    stage = history.stage(index);
    history
        .wafers()
        .filter(isUsable)
        .forEach(wafer -> (isBlocked.test(wafer) ? blocked : exact).set(wafer));
    if (exact.isEmpty() && blocked.isEmpty()) {
      blocked.set(0, history.stays.wafers());
    }
    double within = spreadWithinLots();
    variesByLot = lotsDiffer(within);
    // Rounding adds a variance of tick * tick / 12 at each end of a stay, which is taken off.
    noise =
        variesByLot ? Math.sqrt(Math.max(0, within * within - history.tick * history.tick / 6)) : 0;
    if (variesByLot) {
      IntStream.range(0, history.lots.size())
          .forEach(lot -> dropUnlikeTheirLot(lot, within, flaws));
    }
    // A first estimate shows which times are outliers, and the final estimate is made without them.
    DoublePredicate usual = estimate().usual(rounding());
    for (int lot = 0; lot < history.lots.size(); lot++) {
      int[] wafers = wafersOf(lot, exact);
      // A lot whose times are all unusual is taken for a rare recipe, so its times are kept.
      boolean isRecipe =
          wafers.length >= OUTLIERS.leastWafers()
              && Arrays.stream(wafers).noneMatch(wafer -> usual.test((double) stage.length(wafer)));
      for (int wafer : isRecipe ? new int[0] : wafers) {
        if (!usual.test((double) stage.length(wafer))) {
          exact.clear(wafer);
          flaws.add(Flaws.Kind.ODD_TIME, stage.line(wafer));
        }
      }
    }
    times = estimate();
  }

  /**
   * Returns how many exact values the estimate rests on. They are lots if the time varies by lot,
   * and otherwise stays.
   */
  int known() {
    return known;
  }

  int unblocked() {
    return exact.cardinality();
  }

  private void dropUnlikeTheirLot(int lot, double within, Flaws flaws) {
    int[] wafers = wafersOf(lot, exact);
    double median = Robust.median(lengths(wafers));
    double limit =
        Math.max(
            OUTLIERS.withinLotDeviations() * within + rounding(),
            OUTLIERS.leastShareOfMedian() * median);
    for (int wafer : wafers) {
      if (wafers.length >= OUTLIERS.leastWafers()
          && Math.abs(stage.length(wafer) - median) > limit) {
        exact.clear(wafer);
        flaws.add(Flaws.Kind.ODD_TIME, stage.line(wafer));
      }
    }
  }

  /**
   * Estimates the distribution from the stays or, if the time varies by lot, from one value for
   * each lot. That value is the lot's mean, or its shortest stay as an upper bound if all its stays
   * were blocked.
   */
  private ProcessTimes estimate() {
    if (!variesByLot) {
      known = exact.cardinality();
      return new ProcessTimes(
          lengths(exact.stream().toArray()), lengths(blocked.stream().toArray()));
    }
    DoubleStream.Builder ofLots = DoubleStream.builder();
    DoubleStream.Builder atMost = DoubleStream.builder();
    for (int lot = 0; lot < history.lots.size(); lot++) {
      double[] seen = lengths(wafersOf(lot, exact));
      double[] bounds = lengths(wafersOf(lot, blocked));
      if (seen.length > 0) {
        ofLots.add(new ProcessTimes(seen, bounds).mean());
      } else {
        Arrays.stream(bounds).min().ifPresent(atMost);
      }
    }
    double[] values = ofLots.build().toArray();
    known = values.length;
    return new ProcessTimes(values, atMost.build().toArray());
  }

  /**
   * Returns the standard deviation within lots. It uses the differences between successive wafers,
   * in which the lot's own mean cancels out. Such a difference has twice the variance of one stay.
   */
  private double spreadWithinLots() {
    DoubleStream.Builder differences = DoubleStream.builder();
    for (int lot = 0; lot < history.lots.size(); lot++) {
      double[] seen = lengths(wafersOf(lot, exact));
      IntStream.range(1, seen.length)
          .forEach(i -> differences.add((seen[i] - seen[i - 1]) / Math.sqrt(2)));
    }
    double[] all = differences.build().toArray();
    return Robust.rootMeanSquare(
        Robust.near(all, 0, OUTLIERS.differenceDeviations() * Robust.spread(all) + rounding()));
  }

  /** Returns whether the lots' medians vary clearly more than the wafers within a lot. */
  private boolean lotsDiffer(double within) {
    double[] medians =
        IntStream.range(0, history.lots.size())
            .mapToObj(lot -> lengths(wafersOf(lot, exact)))
            .filter(seen -> seen.length > 1)
            .mapToDouble(Robust::median)
            .toArray();
    double between =
        (Robust.quantile(medians, 0.9) - Robust.quantile(medians, 0.1)) / SDS_BETWEEN_DECILES;
    return medians.length >= BY_LOT.leastLots()
        && between
            > Math.max(
                BY_LOT.leastRatio() * within,
                Math.max(history.tick, BY_LOT.leastShare() * Robust.median(medians)));
  }

  /** Returns how far apart rounding alone can move two equal stays. */
  private double rounding() {
    return OUTLIERS.roundingTicks() * history.tick;
  }

  private int[] wafersOf(int lot, BitSet among) {
    return IntStream.range(history.stays.firstWafer(lot), history.stays.firstWafer(lot + 1))
        .filter(among::get)
        .toArray();
  }

  private double[] lengths(int[] wafers) {
    return Arrays.stream(wafers).mapToDouble(stage::length).toArray();
  }
}
