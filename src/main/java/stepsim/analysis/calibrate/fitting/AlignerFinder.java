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

/** Finds the aligner: the single chamber with a pause before, or in, each lot's first wafer. */
final class AlignerFinder {
  private static final Pattern LIKELY_NAME =
      Pattern.compile("(?i).*(expos|scan|align|stepper).*|exp.{0,3}");
  private static final int LEAST_LOTS = 5;

  /** Where lots share masks without the log saying so, only some have a pause. */
  private static final double LEAST_SHARE = 0.25;

  private final Traffic traffic;
  private final List<Entrance> entrances;

  /**
   * A mask change at one stage.
   *
   * @param before the part that comes before the wafer goes in
   * @param longest that part at most, for telling who waited for it
   * @param within the part that is logged in the first wafer's stay
   */
  record Change(int stage, double before, double longest, double within, int seen) {
    double total() {
      return before + within;
    }
  }

  AlignerFinder(Traffic traffic, List<Entrance> entrances) {
    this.traffic = traffic;
    this.entrances = entrances;
  }

  /** Absent if no stage is named, and none has a pause or the name of an aligner. */
  Optional<Change> find(OptionalInt named) {
    if (named.isPresent()) {
      return Optional.of(changeAt(named.getAsInt(), true));
    }
    return IntStream.range(0, traffic.stages())
        .filter(stage -> entrances.get(stage).chambers == 1)
        .mapToObj(stage -> changeAt(stage, hasLikelyName(stage)))
        .filter(change -> change.total() > 0 || hasLikelyName(change.stage()))
        .max(
            Comparator.comparingDouble((Change change) -> change.total() * change.seen())
                .thenComparingInt(Change::stage));
  }

  /** Whether first wafers wait for the change even at an aligner that has long been empty. */
  boolean startsOnArrival(Change change, double stayBefore) {
    int stage = change.stage();
    if (change.within() > change.before() || stage == 0 || change.before() == 0) {
      return change.within() > 0;
    }
    Entrance entrance = entrances.get(stage);
    double[] waits =
        newMasks(stage)
            .filter(wafer -> entrance.slack(wafer) > 2 * change.longest() + entrance.reload)
            .mapToDouble(
                wafer ->
                    traffic.stage(stage - 1).length(wafer)
                        + entrance.gap(wafer)
                        - entrance.transfer
                        - stayBefore)
            .toArray();
    return waits.length >= LEAST_LOTS && Robust.median(waits) > change.before() / 2;
  }

  private boolean hasLikelyName(int stage) {
    return LIKELY_NAME.matcher(traffic.stage(stage).name()).matches();
  }

  private Change changeAt(int stage, boolean isLikely) {
    Entrance entrance = entrances.get(stage);
    double[] pauses = stage > 0 ? pausesOfWaiting(stage) : pausesAtFirstStage(isLikely);
    double[] real = Arrays.stream(pauses).filter(pause -> pause > 2 * entrance.tolerance).toArray();
    double within = longerFirstStay(stage);
    if (real.length < Math.max(LEAST_LOTS, LEAST_SHARE * pauses.length)) {
      return new Change(
          stage,
          0,
          0,
          within,
          pauses.length < LEAST_LOTS && within == 0 ? 0 : Math.max(pauses.length, LEAST_LOTS));
    }
    double[] usual = Robust.core(real, 2 * entrance.tolerance);
    // A few without a pause are slips. More are lots that share a mask.
    double share = real.length > 0.7 * pauses.length ? 1 : (double) real.length / pauses.length;
    return new Change(
        stage, share * Robust.mean(usual), Robust.quantile(usual, 1), within, pauses.length);
  }

  /** Only a wafer that was waiting shows the pause, rather than its own lateness. */
  private double[] pausesOfWaiting(int stage) {
    Entrance entrance = entrances.get(stage);
    StageStays before = traffic.stage(stage - 1);
    double longStay = longProcess(stage - 1);
    IntToDoubleFunction waited =
        wafer ->
            Math.max(0, before.length(wafer) - longStay) + entrance.gap(wafer) - entrance.transfer;
    IntToDoubleFunction pause = wafer -> entrance.slack(wafer) - entrance.reload;
    int[] waiting =
        newMasks(stage)
            .filter(
                wafer ->
                    waited.applyAsDouble(wafer) > entrance.tolerance
                        && Double.isFinite(entrance.slack(wafer))
                        && entrance.slack(wafer) >= 0)
            .toArray();
    double[] fromTheStart =
        Arrays.stream(waiting)
            .filter(
                wafer ->
                    waited.applyAsDouble(wafer) + entrance.tolerance >= pause.applyAsDouble(wafer))
            .mapToDouble(pause)
            .toArray();
    if (fromTheStart.length >= LEAST_LOTS) {
      return fromTheStart;
    }
    return agreeing(Arrays.stream(waiting).mapToDouble(pause).toArray(), entrance, 0.5);
  }

  private double[] pausesAtFirstStage(boolean isLikely) {
    Entrance entrance = entrances.get(0);
    double[] pauses =
        newMasks(0)
            .mapToDouble(wafer -> entrance.slack(wafer) - entrance.reload)
            .filter(Double::isFinite)
            .toArray();
    return isLikely ? agreeing(pauses, entrance, LEAST_SHARE) : new double[0];
  }

  /** The shortest pauses, if such a share of all agree on them, which lateness would not. */
  private static double[] agreeing(double[] pauses, Entrance entrance, double share) {
    double least = Robust.quantile(pauses, 0.1);
    double[] close = Robust.near(pauses, least, 2 * entrance.tolerance + 0.05 * least);
    return close.length >= share * pauses.length ? close : new double[0];
  }

  /** A stay that only a wait can exceed. */
  private double longProcess(int stage) {
    Entrance next = entrances.get(stage + 1);
    StageStays stays = traffic.stage(stage);
    double[] unblocked =
        traffic
            .wafers()
            .filter(
                wafer ->
                    traffic.isClear(wafer, stage, stage + 1)
                        && !traffic.opensLot(wafer)
                        && !next.followsAtOnce(wafer, 0))
            .mapToDouble(stays::length)
            .toArray();
    double[] all = traffic.wafers().filter(stays::isLogged).mapToDouble(stays::length).toArray();
    return unblocked.length >= Math.max(10, all.length / 50)
        ? Robust.quantile(unblocked, 0.9)
        : Robust.quantile(all, 0.01);
  }

  /** Against the lot's second wafer, so that times that vary by lot cancel out. */
  private double longerFirstStay(int stage) {
    StageStays stays = traffic.stage(stage);
    double[] leads =
        newMasks(stage)
            .filter(
                wafer ->
                    wafer + 1 < traffic.stays.wafers()
                        && !traffic.opensLot(wafer + 1)
                        && isAllWork(wafer, stage)
                        && isAllWork(wafer + 1, stage))
            .mapToDouble(wafer -> (double) (stays.length(wafer) - stays.length(wafer + 1)))
            .toArray();
    double doubt =
        2 * traffic.tick + 5 * Robust.spread(leads) / Math.sqrt(Math.max(1, leads.length));
    boolean feedsSingleChamber =
        stage + 1 < traffic.stages() && entrances.get(stage + 1).chambers == 1;
    double[] nextPauses = feedsSingleChamber ? pausesOfWaiting(stage + 1) : new double[0];
    boolean waitsForNext = nextPauses.length >= LEAST_LOTS && Robust.median(nextPauses) > doubt;
    return leads.length >= LEAST_LOTS && Robust.median(leads) > doubt && !waitsForNext
        ? Robust.mean(Robust.core(leads, doubt))
        : 0;
  }

  /** Whether neither a stop nor a full next stage can have lengthened the stay. */
  private boolean isAllWork(int wafer, int stage) {
    return traffic.isClear(wafer, stage, stage)
        && (stage + 1 == traffic.stages()
            || !entrances.get(stage + 1).followsAtOnce(wafer, 0)
            || entrances.get(stage + 1).waitsBetween(wafer));
  }

  /** The first wafers of the lots that need another mask than the lot before. */
  private IntStream newMasks(int stage) {
    return IntStream.range(1, traffic.lots.size())
        .filter(lot -> traffic.lots.get(lot).changesMaskAfter(traffic.lots.get(lot - 1)))
        .map(traffic.stays::firstWafer)
        .filter(
            wafer ->
                traffic.opensLot(wafer) && traffic.isClear(wafer, Math.max(0, stage - 1), stage));
  }
}
