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

/** One stage's process times, told from the time for which its wafers were blocked. */
final class StageTimes {
  private static final int LEAST_LOTS = 8;

  /** Less variation from lot to lot, as a share of the mean, is not worth telling apart. */
  private static final double LEAST_BY_LOT = 0.005;

  private final Traffic traffic;
  private final StageStays stage;
  private final BitSet exact = new BitSet();
  private final BitSet blocked = new BitSet();

  final ProcessTimes times;
  final boolean variesByLot;

  /** The standard deviation within a lot, where the times are those of lots. */
  final double noise;

  /** How many of the times are exact. */
  private int known;

  /** Only some stays are of use, and the blocked ones among them show just an upper limit. */
  StageTimes(
      Traffic traffic, int index, IntPredicate isOfUse, IntPredicate isBlocked, Flaws flaws) {
    this.traffic = traffic;
    stage = traffic.stage(index);
    traffic
        .wafers()
        .filter(isOfUse)
        .forEach(wafer -> (isBlocked.test(wafer) ? blocked : exact).set(wafer));
    if (exact.isEmpty() && blocked.isEmpty()) {
      blocked.set(0, traffic.stays.wafers());
    }
    double within = spreadWithinLots();
    variesByLot = lotsDiffer(within);
    noise =
        variesByLot ? Math.sqrt(Math.max(0, within * within - traffic.tick * traffic.tick / 6)) : 0;
    if (variesByLot) {
      IntStream.range(0, traffic.lots.size())
          .forEach(lot -> dropUnlikeTheirLot(lot, within, flaws));
    }
    // Twice, since the first estimate says which times are unusual.
    DoublePredicate usual = estimate().usual(2 * traffic.tick);
    for (int lot = 0; lot < traffic.lots.size(); lot++) {
      int[] wafers = wafersOf(lot, exact);
      // Several wafers that agree are a rare recipe, and no slip.
      boolean isRecipe =
          wafers.length > 2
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

  int known() {
    return known;
  }

  int unblocked() {
    return exact.cardinality();
  }

  private void dropUnlikeTheirLot(int lot, double within, Flaws flaws) {
    int[] wafers = wafersOf(lot, exact);
    double median = Robust.median(lengths(wafers));
    for (int wafer : wafers) {
      if (wafers.length > 2
          && Math.abs(stage.length(wafer) - median)
              > Math.max(6 * within + 2 * traffic.tick, median / 4)) {
        exact.clear(wafer);
        flaws.add(Flaws.Kind.ODD_TIME, stage.line(wafer));
      }
    }
  }

  private ProcessTimes estimate() {
    if (!variesByLot) {
      known = exact.cardinality();
      return new ProcessTimes(
          lengths(exact.stream().toArray()), lengths(blocked.stream().toArray()));
    }
    DoubleStream.Builder ofLots = DoubleStream.builder();
    DoubleStream.Builder atMost = DoubleStream.builder();
    for (int lot = 0; lot < traffic.lots.size(); lot++) {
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

  private double spreadWithinLots() {
    DoubleStream.Builder steps = DoubleStream.builder();
    for (int lot = 0; lot < traffic.lots.size(); lot++) {
      double[] seen = lengths(wafersOf(lot, exact));
      IntStream.range(1, seen.length)
          .forEach(i -> steps.add((seen[i] - seen[i - 1]) / Math.sqrt(2)));
    }
    double[] all = steps.build().toArray();
    return Robust.rootMeanSquare(Robust.near(all, 0, 8 * Robust.spread(all) + 2 * traffic.tick));
  }

  /** Whether most of the variation is that between lots. */
  private boolean lotsDiffer(double within) {
    double[] medians =
        IntStream.range(0, traffic.lots.size())
            .mapToObj(lot -> lengths(wafersOf(lot, exact)))
            .filter(seen -> seen.length > 1)
            .mapToDouble(Robust::median)
            .toArray();
    double between = (Robust.quantile(medians, 0.9) - Robust.quantile(medians, 0.1)) / 2.56;
    return medians.length >= LEAST_LOTS
        && between
            > Math.max(1.3 * within, Math.max(traffic.tick, LEAST_BY_LOT * Robust.median(medians)));
  }

  private int[] wafersOf(int lot, BitSet among) {
    return IntStream.range(traffic.stays.firstWafer(lot), traffic.stays.firstWafer(lot + 1))
        .filter(among::get)
        .toArray();
  }

  private double[] lengths(int[] wafers) {
    return Arrays.stream(wafers).mapToDouble(stage::length).toArray();
  }
}
