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
   * Describes the mask change that one stage would have if it were the aligner.
   *
   * @param before the mean pause before a lot's first wafer goes in
   * @param longest the longest such pause without outliers, which serves to tell whether a wafer
   *     was waiting
   * @param within the part of the change that is logged as part of the first wafer's stay
   * @param seen roughly how many lots the figures rest on, or 0 if too few lots could show a change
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
   * Returns the mask change at the stage that the user named, or else at the likeliest stage. The
   * result is empty if no single-chamber stage has a mask change or a name like an aligner's.
   */
  Optional<Change> find(OptionalInt named) {
    if (named.isPresent()) {
      return Optional.of(changeAt(named.getAsInt(), true));
    }
    return IntStream.range(0, history.stages())
        .filter(stage -> entrances.get(stage).chambers == 1)
        .mapToObj(stage -> changeAt(stage, hasLikelyName(stage)))
        .filter(change -> change.total() > 0 || hasLikelyName(change.stage()))
        .max(
            Comparator.comparingDouble((Change change) -> change.total() * change.seen())
                .thenComparingInt(Change::stage));
  }

  /**
   * Returns whether a mask change starts only when the lot's first wafer arrives. That is so if the
   * change is logged mostly within the wafer's stay, or if first wafers wait even at an aligner
   * that has long been empty.
   *
   * @param stayBefore the mean process time of the stage in front of the aligner
   */
  boolean startsOnArrival(Change change, double stayBefore) {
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
                    history.stage(stage - 1).length(wafer)
                        + entrance.gap(wafer)
                        - entrance.transfer
                        - stayBefore)
            .toArray();
    return waits.length >= PAUSES.leastLots()
        && Robust.median(waits) > FIRST_WAFER.onArrivalShare() * change.before();
  }

  private boolean hasLikelyName(int stage) {
    return LIKELY_NAME.matcher(history.stage(stage).name()).matches();
  }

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
    // A few lots without a pause are put down to wrong times. If there are many, they are taken to
    // share a mask with the lot before, and the pause is averaged over all lots.
    double share =
        real.length > PAUSES.everyLotShare() * pauses.length
            ? 1
            : (double) real.length / pauses.length;
    return new Change(
        stage, share * Robust.mean(usual), Robust.quantile(usual, 1), within, pauses.length);
  }

  /**
   * Returns the pauses before first wafers that were waiting for the stage. If a wafer was not
   * waiting, the pause shows only that the wafer came late. Wafers that waited throughout the pause
   * are the best evidence; if there are too few, the pauses of all waiting wafers are used where
   * they agree.
   */
  private double[] pausesOfWaiting(int stage) {
    Entrance entrance = entrances.get(stage);
    StageStays before = history.stage(stage - 1);
    double longStay = longProcess(stage - 1);
    IntToDoubleFunction waited =
        wafer ->
            Math.max(0, before.length(wafer) - longStay) + entrance.gap(wafer) - entrance.transfer;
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
   * Returns the pauses at the first stage. The log cannot show there whether a lot was waiting, so
   * pauses count only if they agree and the stage is likely to be the aligner.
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

  /** Returns the length beyond which a stay at this stage is taken to include a wait. */
  private double longProcess(int stage) {
    Entrance next = entrances.get(stage + 1);
    StageStays stays = history.stage(stage);
    double[] unblocked =
        history
            .wafers()
            .filter(
                wafer ->
                    history.isLoggedWithoutStop(wafer, stage, stage + 1)
                        && !history.opensLot(wafer)
                        && !next.followsAtOnce(wafer, 0))
            .mapToDouble(stays::length)
            .toArray();
    double[] all = history.wafers().filter(stays::isLogged).mapToDouble(stays::length).toArray();
    return unblocked.length
            >= Math.max(FIRST_WAFER.leastUnblocked(), all.length / FIRST_WAFER.unblockedDivisor())
        ? Robust.quantile(unblocked, FIRST_WAFER.longProcessQuantile())
        : Robust.quantile(all, FIRST_WAFER.blockedQuantile());
  }

  /**
   * Returns how much longer a lot's first wafer stays than its second, so that times that vary by
   * lot cancel out. The result is 0 if chance could explain the excess, or if the first wafer was
   * waiting for a mask change at the next stage.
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
        stage + 1 < history.stages() && entrances.get(stage + 1).chambers == 1;
    double[] nextPauses = feedsSingleChamber ? pausesOfWaiting(stage + 1) : new double[0];
    boolean waitsForNext =
        nextPauses.length >= PAUSES.leastLots() && Robust.median(nextPauses) > margin;
    return excesses.length >= PAUSES.leastLots()
            && Robust.median(excesses) > margin
            && !waitsForNext
        ? Robust.mean(Robust.core(excesses, margin))
        : 0;
  }

  /** Returns whether neither a stop nor a full next stage seems to have lengthened the stay. */
  private boolean showsProcessTime(int wafer, int stage) {
    return history.isLoggedWithoutStop(wafer, stage, stage)
        && (stage + 1 == history.stages()
            || !entrances.get(stage + 1).followsAtOnce(wafer, 0)
            || entrances.get(stage + 1).waitsBetween(wafer));
  }

  /**
   * Returns the first wafers of the lots that need another mask than the lot before. A wafer is
   * left out unless it is logged, without a stop, at this stage and any stage just before it.
   */
  private IntStream firstWafersWithNewMask(int stage) {
    return IntStream.range(1, history.lots.size())
        .filter(lot -> history.lots.get(lot).changesMaskAfter(history.lots.get(lot - 1)))
        .map(history.stays::firstWafer)
        .filter(
            wafer ->
                history.opensLot(wafer)
                    && history.isLoggedWithoutStop(wafer, Math.max(0, stage - 1), stage));
  }
}
