package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.measure.statistics.Robust;

/**
 * Estimates the process times of some lots at one stage. It decides whether the time varies from
 * lot to lot or from wafer to wafer, and leaves out the outliers.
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
  private final JudgedStays stays;
  private final List<Integer> lots;
  private final Set<Integer> outliers = new HashSet<>();

  final ProcessTimes times;
  final boolean variesByLot;

  /** This is the standard deviation within a lot if the time varies by lot, and otherwise 0. */
  final double noise;

  private int known;

  /**
   * Makes the estimate. If none of the lots' stays may be used, all serve as limits.
   *
   * @param lots the indexes of lots that visit the stage; there must be at least one
   */
  StageTimes(WaferHistory history, JudgedStays stays, List<Integer> lots) {
    this.history = history;
    this.stays = stays;
    this.lots = lots;
    stage = stays.stage;
    double within = spreadWithinLots();
    variesByLot = lotsDiffer(within);
    // Rounding adds a variance of tick * tick / 12 at each end of a stay, which is taken off.
    noise =
        variesByLot ? Math.sqrt(Math.max(0, within * within - history.tick * history.tick / 6)) : 0;
    if (variesByLot) {
      lots.forEach(lot -> dropUnlikeTheirLot(lot, within));
    }
    // A first estimate shows which times are outliers, and the final estimate is made without them.
    ProcessTimes first = estimate();
    int dropped = outliers.size();
    DoublePredicate usual = first.usual(rounding());
    for (int lot : lots) {
      int[] wafers = exactOf(lot);
      int[] odd =
          Arrays.stream(wafers)
              .filter(wafer -> !usual.test((double) stage.length(wafer)))
              .toArray();
      // A lot whose times are all unusual is taken for a rare recipe, so its times are kept.
      if (wafers.length < OUTLIERS.leastWafers() || odd.length < wafers.length) {
        Arrays.stream(odd).forEach(outliers::add);
      }
    }
    times = outliers.size() == dropped ? first : estimate();
  }

  void addOutliersTo(Flaws flaws) {
    outliers.forEach(wafer -> flaws.add(Flaws.Kind.ODD_TIME, stage.line(wafer)));
  }

  /**
   * Returns how many exact values the estimate rests on. They are lots if the time varies by lot,
   * and otherwise stays.
   */
  int known() {
    return known;
  }

  int unblocked() {
    return lots.stream().mapToInt(lot -> exactOf(lot).length).sum();
  }

  private void dropUnlikeTheirLot(int lot, double within) {
    int[] wafers = exactOf(lot);
    double median = Robust.median(lengths(wafers));
    double limit =
        Math.max(
            OUTLIERS.withinLotDeviations() * within + rounding(),
            OUTLIERS.leastShareOfMedian() * median);
    for (int wafer : wafers) {
      if (wafers.length >= OUTLIERS.leastWafers()
          && Math.abs(stage.length(wafer) - median) > limit) {
        outliers.add(wafer);
      }
    }
  }

  /**
   * Estimates the distribution from the stays or, if the time varies by lot, from one value for
   * each lot. That value is the lot's mean, or its shortest stay as a limit if all its stays were
   * blocked.
   */
  private ProcessTimes estimate() {
    DoubleStream.Builder exact = DoubleStream.builder();
    List<ProcessTimes.Blocked> blocked = new ArrayList<>();
    for (int lot : lots) {
      double[] seen = lengths(exactOf(lot));
      List<ProcessTimes.Blocked> limits = limitsOf(history.wafersOf(lot).filter(stays::isBlocked));
      if (!variesByLot) {
        Arrays.stream(seen).forEach(exact);
        blocked.addAll(limits);
      } else if (seen.length > 0) {
        exact.add(new ProcessTimes(seen, limits, history.tick).mean());
      } else {
        limits.stream()
            .min(Comparator.comparingDouble(ProcessTimes.Blocked::length))
            .ifPresent(blocked::add);
      }
    }
    double[] values = exact.build().toArray();
    known = values.length;
    if (known == 0 && blocked.isEmpty()) {
      blocked = limitsOf(lots.stream().flatMapToInt(history::wafersOf));
    }
    return new ProcessTimes(values, blocked, history.tick);
  }

  private List<ProcessTimes.Blocked> limitsOf(IntStream wafers) {
    return wafers
        .mapToObj(
            wafer -> new ProcessTimes.Blocked((double) stage.length(wafer), stays.limit(wafer)))
        .toList();
  }

  /**
   * Returns the standard deviation within lots. It uses the differences between successive wafers,
   * in which the lot's own mean cancels out. Such a difference has twice the variance of one stay.
   */
  private double spreadWithinLots() {
    DoubleStream.Builder differences = DoubleStream.builder();
    for (int lot : lots) {
      double[] seen = lengths(exactOf(lot));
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
        lots.stream()
            .map(lot -> lengths(exactOf(lot)))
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

  /** Each lot is asked about several times, and a loop is much quicker than a stream. */
  private int[] exactOf(int lot) {
    int first = history.stays.firstWafer(lot);
    int[] exact = new int[history.stays.firstWafer(lot + 1) - first];
    int count = 0;
    for (int wafer = first; wafer < first + exact.length; wafer++) {
      if (stays.isExact(wafer) && (outliers.isEmpty() || !outliers.contains(wafer))) {
        exact[count++] = wafer;
      }
    }
    return Arrays.copyOf(exact, count);
  }

  private double[] lengths(int[] wafers) {
    double[] lengths = new double[wafers.length];
    Arrays.setAll(lengths, index -> (double) stage.length(wafers[index]));
    return lengths;
  }
}
