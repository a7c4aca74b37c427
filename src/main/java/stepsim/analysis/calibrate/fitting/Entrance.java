package stepsim.analysis.calibrate.fitting;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.measure.statistics.Robust;

/**
 * Measures how wafers get into one stage: the stage's chambers, the transfer from the previous
 * stage, and the time to reload a chamber.
 *
 * <p>A log does not say whether a wafer was waiting, but the <i>empty time</i> shows it. That is
 * how long a chamber had been free when the wafer went in. Say the shortest empty times cluster at
 * 3 s. A reload then takes 3 s, and a wafer with that empty time went in as soon as it could. A
 * wafer with an empty time of 40 s came too late to have waited for the chamber.
 */
final class Entrance {
  private static final TransferParameters TRANSFER = TransferParameters.DEFAULT;
  private static final ReloadParameters RELOAD = ReloadParameters.DEFAULT;
  private static final FirstStageParameters FIRST_STAGE = FirstStageParameters.DEFAULT;

  private final WaferHistory history;
  private final int index;
  private final StageStays stage;
  private final SortedTimes ins;
  private final SortedTimes outs;

  final int chambers;

  /**
   * This is the gap in front of the stage for a wafer that does not wait. The first stage has no
   * gaps, and uses its reload time.
   */
  final double transfer;

  /** Two times count as equal if they differ by no more than this. */
  final double tolerance;

  /**
   * This is the time from one wafer's leaving a chamber to the next wafer's entering, if the next
   * wafer is waiting.
   */
  final double reload;

  Entrance(WaferHistory history, int index) {
    this.history = history;
    this.index = index;
    stage = history.stage(index);
    ins = SortedTimes.of(history.wafers().mapToLong(stage::in));
    outs = SortedTimes.of(history.wafers().mapToLong(stage::out));
    chambers = Chambers.of(history, stage);
    double[] free = index == 0 ? new double[0] : freeGaps();
    double[] gaps = index == 0 || free.length > 0 ? free : shortestGaps();
    tolerance =
        TRANSFER.roundingTicks() * history.tick
            + TRANSFER.toleranceDeviations() * Robust.spread(gaps);
    double[] emptyTimes =
        history
            .wafers()
            .filter(this::showsReload)
            .mapToDouble(this::emptyTime)
            .filter(empty -> empty >= 0 && Double.isFinite(empty))
            .toArray();
    if (index == 0) {
      reload = firstReload(emptyTimes);
      transfer = reload;
    } else {
      double usual =
          Math.max(0, Robust.mean(Robust.core(gaps, TRANSFER.averagedTolerances() * tolerance)));
      // If too few wafers found a free chamber, even the shortest gaps may include a wait. The
      // shortest empty times then put a limit on the transfer.
      transfer = free.length > 0 ? usual : Math.min(usual, clusterMean(emptyTimes).orElse(usual));
      reload = laterReload(emptyTimes);
    }
  }

  /**
   * Returns how long a chamber had been free when the wafer went in. With 2 chambers, the 10th
   * entry needs the 8th exit, so the time counts from that exit. It is infinite for the first
   * wafers, which need no exit.
   */
  double emptyTime(int wafer) {
    int before = ins.countUpTo((double) stage.in(wafer)) - 1 - chambers;
    return before < 0 ? Double.POSITIVE_INFINITY : (double) (stage.in(wafer) - outs.get(before));
  }

  /**
   * Returns whether the wafer went in as soon as a chamber was free and the given pause, such as a
   * mask change, was over.
   */
  boolean followsAtOnce(int wafer, double pause) {
    double allowed =
        index == 0 ? Math.max(tolerance, FIRST_STAGE.reloadVariation() * reload) : tolerance;
    return emptyTime(wafer) <= reload + pause + allowed;
  }

  /** Returns the time from the wafer's leaving the previous stage to its entering this one. */
  double gap(int wafer) {
    return (double) (stage.in(wafer) - history.stage(index - 1).out(wafer));
  }

  /** Returns whether the wafer spent longer between the two stages than a transfer takes. */
  boolean waitsBetween(int wafer) {
    return gap(wafer) > transfer + tolerance;
  }

  /**
   * Returns whether some wafer began its transfer into this stage at about the given time, and so
   * freed a place in front of the stage.
   */
  boolean makesRoomAt(double time) {
    double lag = Math.max(0, reload - transfer);
    return ins.countUpTo(time + transfer + tolerance)
        > ins.countUpTo(time + transfer - tolerance - lag);
  }

  /**
   * Returns roughly how often {@link #makesRoomAt} holds by chance: the width of its window of
   * time, divided by the usual interval between two entries.
   */
  double chanceOfMakingRoom() {
    return (2 * tolerance + Math.max(0, reload - transfer)) / Math.max(1, usualInterval());
  }

  private double usualInterval() {
    return Robust.median(
        IntStream.range(1, ins.size())
            .mapToDouble(i -> (double) (ins.get(i) - ins.get(i - 1)))
            .toArray());
  }

  /** Returns how many wafers are between the two stages just after the given time. */
  int waitingAfter(double time, Entrance before) {
    return before.outs.countUpTo(time) - ins.countUpTo(time + transfer + tolerance);
  }

  /**
   * Returns whether the wafer's empty time can show the reload time. A lot's first wafer cannot,
   * because it may also wait for its mask or its carrier.
   */
  private boolean showsReload(int wafer) {
    return stage.isLogged(wafer) && !history.opensLot(wafer);
  }

  /**
   * Returns the gaps of the wafers that left the previous stage while a chamber here was free for
   * them, since such gaps are pure transfers. The result is empty if there are too few such wafers,
   * or if they seem to have waited anyway.
   */
  private double[] freeGaps() {
    StageStays before = history.stage(index - 1);
    SortedTimes left = SortedTimes.of(history.wafers().mapToLong(before::out));
    IntPredicate isLoggedWithoutStop =
        wafer -> history.isLoggedWithoutStop(wafer, index - 1, index);
    IntPredicate isFree =
        wafer ->
            left.countUpTo((double) before.out(wafer)) - outs.countUpTo((double) before.out(wafer))
                <= chambers;
    double[] free =
        history
            .wafers()
            .filter(isLoggedWithoutStop.and(isFree).and(wafer -> !history.opensLot(wafer)))
            .mapToDouble(this::gap)
            .toArray();
    double least = Robust.median(shortestGaps());
    // Even with a chamber free, wafers may have waited for a mask or for their turn. Their gaps are
    // then much longer than the shortest gaps.
    boolean areFree =
        free.length
                >= Math.max(
                    TRANSFER.leastFreeWafers(),
                    history.stays.wafers() / TRANSFER.freeWaferDivisor())
            && Robust.median(free)
                <= TRANSFER.freeGapFactor() * least + TRANSFER.freeGapTicks() * history.tick;
    return areFree ? free : new double[0];
  }

  private double[] shortestGaps() {
    double[] all =
        history
            .wafers()
            .filter(wafer -> history.isLoggedWithoutStop(wafer, index - 1, index))
            .mapToDouble(this::gap)
            .toArray();
    return Robust.near(
        all,
        Robust.quantile(all, TRANSFER.shortestGapQuantile()),
        TRANSFER.roundingTicks() * history.tick);
  }

  /**
   * Returns the reload time of the first stage, or 0 if the log does not show it. No row says
   * whether a wafer was waiting in its carrier, but many wafers with the same short empty time
   * suggest that they were.
   */
  private double firstReload(double[] emptyTimes) {
    double least = Robust.quantile(emptyTimes, RELOAD.shortQuantile());
    double[] cluster =
        Robust.near(
            emptyTimes,
            least,
            Math.max(
                FIRST_STAGE.clusterTolerances() * tolerance,
                FIRST_STAGE.reloadVariation() * least));
    double stay = Robust.median(history.wafers().mapToDouble(stage::length).toArray());
    boolean isShown =
        cluster.length >= RELOAD.leastShare() * emptyTimes.length
            && (least < FIRST_STAGE.mostShareOfStay() * stay
                || 2 * cluster.length > emptyTimes.length);
    return isShown ? Robust.mean(cluster) : 0;
  }

  /**
   * Returns the reload time of a stage after the first. Behind a slower stage, wafers also arrive
   * with a steady empty time, although none of them has waited. So a cluster that is longer than
   * the transfer counts only if its wafers did wait.
   */
  private double laterReload(double[] emptyTimes) {
    OptionalDouble clusterMean = clusterMean(emptyTimes);
    if (clusterMean.isEmpty()) {
      return emptyTimes.length == 0
          ? transfer
          : Math.min(transfer, Robust.quantile(emptyTimes, RELOAD.shortQuantile()) + tolerance);
    }
    double empty = clusterMean.getAsDouble();
    return empty <= transfer + history.tick || clusterWaited(empty + tolerance) ? empty : transfer;
  }

  /**
   * Returns the mean of the cluster of shortest empty times, or nothing if too few wafers are in
   * the cluster.
   */
  private OptionalDouble clusterMean(double[] emptyTimes) {
    double centre =
        Robust.quantile(emptyTimes, RELOAD.shortQuantile()) + tolerance / RELOAD.centreDivisor();
    double[] cluster = Robust.near(emptyTimes, centre, tolerance);
    return cluster.length < Math.max(RELOAD.leastWafers(), RELOAD.leastShare() * emptyTimes.length)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Robust.mean(cluster));
  }

  /**
   * Returns whether the wafers with short empty times had waited. If they had, they took clearly
   * longer from entering the previous stage to entering this one than the quicker of the other
   * wafers did.
   */
  private boolean clusterWaited(double mostEmptyTime) {
    StageStays before = history.stage(index - 1);
    IntToDoubleFunction sincePreviousIn = wafer -> (double) (stage.in(wafer) - before.in(wafer));
    IntPredicate isLoggedWithoutStop =
        wafer -> history.isLoggedWithoutStop(wafer, index - 1, index);
    double[] cluster =
        history
            .wafers()
            .filter(isLoggedWithoutStop.and(wafer -> emptyTime(wafer) <= mostEmptyTime))
            .mapToDouble(sincePreviousIn)
            .toArray();
    double[] others =
        history
            .wafers()
            .filter(isLoggedWithoutStop.and(wafer -> emptyTime(wafer) > mostEmptyTime))
            .mapToDouble(sincePreviousIn)
            .toArray();
    double quick = Robust.quantile(others, RELOAD.othersQuantile());
    double[] quickest = Robust.near(others, quick, Robust.median(others) - quick);
    return others.length >= RELOAD.leastWafers()
        && Robust.quantile(cluster, RELOAD.clusterQuantile())
            > quick
                + RELOAD.waitMargin() * tolerance
                + RELOAD.waitMargin() * Robust.spread(quickest);
  }
}
