package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.measure.statistics.Robust;

/**
 * Finds the aligner and the length of its mask change. An aligner has one chamber, and loses time
 * whenever a lot needs another mask. A log shows that time in one of two ways: as a pause before
 * the lot's first wafer goes in, or as a longer stay of that wafer. The single-chamber stage that
 * loses the most time in these ways is taken for the aligner.
 */
final class AlignerFinder {
  private static final Pattern LIKELY_NAME =
      Pattern.compile("(?i).*(expos|scan|align|stepper).*|exp.{0,3}");
  private static final MaskChangeParameters PAUSES = MaskChangeParameters.DEFAULT;
  private static final FirstWaferParameters FIRST_WAFER = FirstWaferParameters.DEFAULT;

  private final WaferHistory history;
  private final List<Entrance> entrances;

  /**
   * Describes the mask change that one stage would have if it were the aligner. Times are in
   * milliseconds.
   *
   * @param before This is the mean pause before a lot's first wafer goes in.
   * @param longest This is the longest of those pauses, once outliers are left out. An aligner that
   *     has been empty for much longer has had time to finish any mask change.
   * @param within This is the part of the change that the log counts into the first wafer's stay.
   * @param seen This is roughly how many lots the figures rest on. It is 0 if too few lots could
   *     show a change.
   */
  record Change(int stage, double before, double longest, double within, int seen) {
    double total() {
      return before + within;
    }
  }

  AlignerFinder(WaferHistory history, List<Entrance> entrances) {
    this.history = history;
    this.entrances = entrances;
  }

  /**
   * Returns the mask change at the stage that the user named, or else at the stage that loses the
   * most time to mask changes. A stage that loses no time can still be chosen if it has a name like
   * an aligner's, such as Expose. The result is empty if no stage with one chamber qualifies.
   */
  Optional<Change> find(OptionalInt named) {
    if (named.isPresent()) {
      return Optional.of(changeAt(named.getAsInt(), true));
    }
    return IntStream.range(0, history.stages())
        .filter(stage -> entrances.get(stage).occupancy.chambers == 1)
        .filter(stage -> history.layersAt(stage).size() == history.layers().size())
        .mapToObj(stage -> changeAt(stage, hasLikelyName(stage)))
        .filter(change -> change.total() > 0 || hasLikelyName(change.stage()))
        .max(
            Comparator.comparingDouble((Change change) -> change.total() * change.seen())
                .thenComparingInt(Change::stage));
  }

  /**
   * Returns whether the tool starts a mask change only when the lot's first wafer arrives, rather
   * than as soon as the aligner is empty. Either of two signs shows that. The log may count most of
   * the change into the wafer's stay. Or first wafers may wait even though the aligner has long
   * been empty, and so could have changed its mask already.
   *
   * @param processBefore gives a wafer's mean process time at the stage in front of the aligner. A
   *     wafer that stays there for longer was waiting
   */
  boolean startsOnArrival(Change change, IntToDoubleFunction processBefore) {
    int stage = change.stage();
    if (change.within() > change.before() || stage == 0 || change.before() == 0) {
      return change.within() > 0;
    }
    Entrance entrance = entrances.get(stage);
    double[] waits =
        firstWafersWithNewMask(stage)
            .filter(
                wafer ->
                    entrance.emptyTime(wafer)
                        > FIRST_WAFER.idleFactor() * change.longest() + entrance.reload)
            .mapToDouble(
                wafer ->
                    stayBefore(stage, wafer)
                        + entrance.gap(wafer)
                        - entrance.transfer
                        - processBefore.applyAsDouble(wafer))
            .toArray();
    return waits.length >= PAUSES.leastLots()
        && Robust.median(waits) > FIRST_WAFER.onArrivalShare() * change.before();
  }

  /**
   * Returns the lengths that the log allows for the change. If it shows none, the change is no
   * longer than the shortest of the times for which the aligner stood empty before a new mask.
   */
  Range rangeOf(Change change) {
    Entrance entrance = entrances.get(change.stage());
    if (change.seen() > 0) {
      double deviation = Math.max(history.tick, change.longest() - change.before()) / 2;
      return Range.around(change.total(), deviation / Math.sqrt(change.seen()));
    }
    return Range.upTo(
        firstWafersWithNewMask(change.stage())
            .mapToDouble(
                wafer -> Math.max(0, entrance.emptyTime(wafer) - entrance.reload) + history.tick)
            .filter(Double::isFinite)
            .min()
            .orElse(0));
  }

  private double stayBefore(int stage, int wafer) {
    int before = history.before(stage, wafer);
    return before == WaferHistory.NONE ? 0 : (double) history.stage(before).length(wafer);
  }

  private boolean hasLikelyName(int stage) {
    return LIKELY_NAME.matcher(history.stage(stage).name()).matches();
  }

  /**
   * Measures the mask change at one stage. Pauses count only if enough lots have one that is
   * clearly longer than the error of the log's times, since a few pauses can have other causes.
   */
  private Change changeAt(int stage, boolean isLikely) {
    Entrance entrance = entrances.get(stage);
    double[] pauses = stage > 0 ? pausesOfWaiting(stage) : pausesAtFirstStage(isLikely);
    double leastPause = PAUSES.pauseTolerances() * entrance.tolerance;
    double[] real = Arrays.stream(pauses).filter(pause -> pause > leastPause).toArray();
    double within = longerFirstStay(stage);
    if (real.length < Math.max(PAUSES.leastLots(), PAUSES.leastShare() * pauses.length)) {
      return new Change(
          stage,
          0,
          0,
          within,
          pauses.length < PAUSES.leastLots() && within == 0
              ? 0
              : Math.max(pauses.length, PAUSES.leastLots()));
    }
    double[] usual = Robust.core(real, leastPause);
    // If only a few lots have no pause, their times are probably wrong, and every lot is taken to
    // need a change. If many lots have none, they probably share a mask with the lot before. The
    // pause is then averaged over all lots, so that the tool loses the right time in all.
    double share =
        real.length > PAUSES.everyLotShare() * pauses.length
            ? 1
            : (double) real.length / pauses.length;
    return new Change(
        stage, share * Robust.mean(usual), Robust.quantile(usual, 1), within, pauses.length);
  }

  /**
   * Returns the times for which the stage stood empty although a lot's first wafer was waiting for
   * it. Only such a pause can be a mask change: if no wafer was waiting, the pause shows only that
   * the lot came late.
   *
   * <p>A wafer that waited from the start of the pause to its end is the best evidence. If the log
   * has too few of those wafers, the wafers that waited for a part of the pause are used too, but
   * only if their pauses are about equally long.
   */
  private double[] pausesOfWaiting(int stage) {
    Entrance entrance = entrances.get(stage);
    double[] longStays = longProcessesBefore(stage);
    IntToDoubleFunction waited =
        wafer ->
            Math.max(0, stayBefore(stage, wafer) - longStays[wafer])
                + entrance.gap(wafer)
                - entrance.transfer;
    IntToDoubleFunction pause = wafer -> entrance.emptyTime(wafer) - entrance.reload;
    int[] waiting =
        firstWafersWithNewMask(stage)
            .filter(
                wafer ->
                    waited.applyAsDouble(wafer) > entrance.tolerance
                        && Double.isFinite(entrance.emptyTime(wafer))
                        && entrance.emptyTime(wafer) >= 0)
            .toArray();
    double[] ofThoseWaitingThroughout =
        Arrays.stream(waiting)
            .filter(
                wafer ->
                    waited.applyAsDouble(wafer) + entrance.tolerance >= pause.applyAsDouble(wafer))
            .mapToDouble(pause)
            .toArray();
    if (ofThoseWaitingThroughout.length >= PAUSES.leastLots()) {
      return ofThoseWaitingThroughout;
    }
    return agreeing(
        Arrays.stream(waiting).mapToDouble(pause).toArray(), entrance, PAUSES.agreeingShare());
  }

  /**
   * Returns the pauses before first wafers at the first stage. The log has no earlier stage that
   * could show whether a wafer was waiting. So the pauses count as mask changes only if they are
   * about equally long, and the stage is named like an aligner or was named by the user.
   */
  private double[] pausesAtFirstStage(boolean isLikely) {
    Entrance entrance = entrances.get(0);
    double[] pauses =
        firstWafersWithNewMask(0)
            .mapToDouble(wafer -> entrance.emptyTime(wafer) - entrance.reload)
            .filter(Double::isFinite)
            .toArray();
    return isLikely ? agreeing(pauses, entrance, PAUSES.leastShare()) : new double[0];
  }

  /**
   * Returns the shortest pauses if at least the given share of all pauses are about that long, and
   * otherwise none. Mask changes take about the same time, while the lateness of lots varies.
   */
  private static double[] agreeing(double[] pauses, Entrance entrance, double share) {
    double least = Robust.quantile(pauses, PAUSES.shortPauseQuantile());
    double[] close =
        Robust.near(
            pauses,
            least,
            PAUSES.pauseTolerances() * entrance.tolerance + PAUSES.agreementWidth() * least);
    return close.length >= share * pauses.length ? close : new double[0];
  }

  /**
   * Returns for each wafer the longest time that processing alone is likely to take at the stage
   * before this one. A wafer that stayed there for longer is taken to have waited. The time comes
   * from the wafers of its layer that found this stage free. If there are too few of those, most
   * stays include a wait, so the time comes from the shorter stays.
   */
  private double[] longProcessesBefore(int stage) {
    double[] times = new double[history.stays.wafers()];
    for (WaferHistory.LayerLots layer : history.layersAt(stage)) {
      int[] wafers = layer.lots().stream().flatMapToInt(history::wafersOf).toArray();
      int[] shown =
          Arrays.stream(wafers).filter(wafer -> history.showsWayInto(stage, wafer)).toArray();
      double[] all = Arrays.stream(shown).mapToDouble(wafer -> stayBefore(stage, wafer)).toArray();
      double[] unblocked =
          Arrays.stream(shown)
              .filter(
                  wafer ->
                      !history.opensLot(wafer) && !entrances.get(stage).followsAtOnce(wafer, 0))
              .mapToDouble(wafer -> stayBefore(stage, wafer))
              .toArray();
      double time =
          unblocked.length
                  >= Math.max(
                      FIRST_WAFER.leastUnblocked(), all.length / FIRST_WAFER.unblockedDivisor())
              ? Robust.quantile(unblocked, FIRST_WAFER.longProcessQuantile())
              : Robust.quantile(all, FIRST_WAFER.blockedQuantile());
      Arrays.stream(wafers).forEach(wafer -> times[wafer] = time);
    }
    return times;
  }

  /**
   * Returns the part of a mask change that the log counts into the stay of a lot's first wafer. Say
   * that first wafers stay for 70 s and second wafers for 40 s: the result is then 30 s. Wafers of
   * the same lot are compared, because process times may differ from lot to lot.
   *
   * <p>The result is 0 if chance or the rounding of the clock could explain the difference. It is
   * also 0 if the next stage has mask changes, since a first wafer then stays longer here only
   * because it waits for that stage.
   */
  private double longerFirstStay(int stage) {
    StageStays stays = history.stage(stage);
    double[] excesses =
        firstWafersWithNewMask(stage)
            .filter(
                wafer ->
                    wafer + 1 < history.stays.wafers()
                        && !history.opensLot(wafer + 1)
                        && showsProcessTime(wafer, stage)
                        && showsProcessTime(wafer + 1, stage))
            .mapToDouble(wafer -> (double) (stays.length(wafer) - stays.length(wafer + 1)))
            .toArray();
    double margin =
        FIRST_WAFER.roundingTicks() * history.tick
            + FIRST_WAFER.standardErrors()
                * Robust.spread(excesses)
                / Math.sqrt(Math.max(1, excesses.length));
    boolean feedsSingleChamber =
        stage + 1 < history.stages() && entrances.get(stage + 1).occupancy.chambers == 1;
    double[] nextPauses = feedsSingleChamber ? pausesOfWaiting(stage + 1) : new double[0];
    boolean waitsForNext =
        nextPauses.length >= PAUSES.leastLots() && Robust.median(nextPauses) > margin;
    return excesses.length >= PAUSES.leastLots()
            && Robust.median(excesses) > margin
            && !waitsForNext
        ? Robust.mean(Robust.core(excesses, margin))
        : 0;
  }

  /**
   * Returns whether the wafer's stay at this stage shows its process time. A stay does not if the
   * tool stopped during it, or if the wafer had to stay on because the next stage was full.
   */
  private boolean showsProcessTime(int wafer, int stage) {
    int next = history.after(stage, wafer);
    return history.isLoggedWithoutStop(wafer, stage, stage)
        && (next == WaferHistory.NONE
            || !entrances.get(next).followsAtOnce(wafer, 0)
            || entrances.get(next).waitsBetween(wafer));
  }

  /**
   * Returns the first wafer of each lot that needs another mask than the lot before it. The log
   * must show the wafer at this stage and at the stage in front of it, with no stop of the tool in
   * that time. Otherwise a gap in the log, or a stop, could be taken for a mask change.
   */
  private IntStream firstWafersWithNewMask(int stage) {
    return IntStream.range(1, history.lots.size())
        .filter(lot -> history.lots.get(lot).changesMaskAfter(history.lots.get(lot - 1)))
        .map(history.stays::firstWafer)
        .filter(
            wafer ->
                history.opensLot(wafer)
                    && (stage == 0
                        ? history.isLoggedWithoutStop(wafer, 0, 0)
                        : history.showsWayInto(stage, wafer)));
  }
}
