package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.measure.statistics.Robust;
import stepsim.model.Tool;

/**
 * Fits a line of stages to the stays of a tool's wafers. A stay is not yet a process time, because
 * it may include blocking, a mask change or a stop. So the fit works out the tool's structure
 * first, and each step builds on the ones before:
 *
 * <ol>
 *   <li>{@code WaferHistory} finds the stops and the tick of the clock.
 *   <li>{@code Entrance} measures each stage's chambers, transfer and reload time.
 *   <li>{@code BufferFinder} finds the buffers, and {@code AlignerFinder} the mask change.
 *   <li>{@code StageTimes} estimates the process times, given which stays were blocked.
 *   <li>The transfers are added to those times, and {@code DistributionFit} chooses a distribution.
 * </ol>
 */
public final class LineFitter {
  private static final LineParameters PARAMETERS = LineParameters.DEFAULT;
  private static final SetupParameters SETUP = SetupParameters.DEFAULT;

  private final WaferHistory history;
  private final List<Entrance> entrances;
  private final List<FittedStage.Places> places = new ArrayList<>(List.of(FittedStage.Places.OPEN));
  private final AlignerFinder finder;
  private final Optional<AlignerFinder.Change> change;

  private LineFitter(ToolLog log, boolean namesLots, OptionalInt aligner) {
    history = new WaferHistory(log, namesLots);
    entrances =
        IntStream.range(0, history.stages())
            .mapToObj(stage -> new Entrance(history, stage))
            .toList();
    for (int stage = 1; stage < history.stages(); stage++) {
      places.add(
          new BufferFinder(history, stage, entrances.get(stage - 1), entrances.get(stage)).find());
    }
    assumeUnshownBuffers();
    finder = new AlignerFinder(history, entrances);
    change = finder.find(aligner);
  }

  /**
   * Fits one tool, whose log must have the stays of wafers.
   *
   * @param namesLots whether the log names lots; if not, no wafer counts as the first of a lot
   * @param aligner the index of the aligner's stage, if the user named it
   * @param flaws receives the unusual times that are left out
   */
  public static FittedTool fit(ToolLog log, boolean namesLots, OptionalInt aligner, Flaws flaws) {
    LineFitter fitter = new LineFitter(log, namesLots, aligner);
    List<StageTimes> times =
        IntStream.range(0, fitter.history.stages())
            .mapToObj(stage -> fitter.timesAt(stage, flaws))
            .toList();
    List<FittedStage> stages = fitter.stages(times);
    Optional<FittedTool.Aligner> found = fitter.change.map(one -> fitter.aligner(one, times));
    return new FittedTool(
        log.name(),
        stages,
        List.of(),
        found,
        found.map(one -> fitter.trackSetup(one.stage())).orElse(0.0),
        LotsAtOnce.of(log.lots()),
        Optional.empty(),
        fitter.history.halts,
        fitter.entrances.get(0).reload,
        fitter.cameInTime(stages),
        namesLots);
  }

  /**
   * Chooses a size for each buffer that the log never shows full. If no wafer waits between any two
   * stages, such a buffer keeps no places. Otherwise it is unlimited, with one exception: if all
   * buffers that do fill have the same size, a buffer that held some wafers, but no more than that
   * size, gets the same size.
   */
  private void assumeUnshownBuffers() {
    boolean hasBuffers = places.stream().skip(1).anyMatch(one -> one.mostWaiting() > 0);
    places.replaceAll(
        one ->
            hasBuffers && !one.isShown()
                ? new FittedStage.Places(Tool.UNLIMITED, false, one.mostWaiting())
                : one);
    List<Integer> sizes =
        places.stream()
            .skip(1)
            .filter(one -> one.isShown() && one.count() > 0)
            .map(FittedStage.Places::count)
            .distinct()
            .toList();
    if (sizes.size() == 1) {
      int size = sizes.get(0);
      places.replaceAll(
          one ->
              !one.isShown() && one.mostWaiting() > 0 && one.mostWaiting() <= size
                  ? new FittedStage.Places(size, false, one.mostWaiting())
                  : one);
    }
  }

  private FittedTool.Aligner aligner(AlignerFinder.Change found, List<StageTimes> times) {
    double stayBefore = times.get(Math.max(0, found.stage() - 1)).times.mean();
    return new FittedTool.Aligner(
        found.stage(),
        found.total(),
        Range.around(found.total(), 0),
        finder.startsOnArrival(found, stayBefore),
        found.seen());
  }

  /**
   * Estimates a stage's process times, without the first wafers whose stays a mask change may have
   * lengthened.
   */
  private StageTimes timesAt(int stage, Flaws flaws) {
    IntPredicate isLoggedWithoutStop =
        wafer ->
            history.isLoggedWithoutStop(wafer, stage, Math.min(stage + 1, history.stages() - 1));
    IntPredicate isBlocked = wafer -> isBlocked(stage, wafer);
    IntPredicate isNotFirst = wafer -> !history.opensLot(wafer);
    boolean firstStaysIncludeChange =
        change.filter(one -> one.stage() == stage && one.within() > 0).isPresent();
    // If the mask change starts only on arrival, a first wafer waits in front of the aligner even
    // though it does not seem to be blocked.
    boolean firstWafersMayWait =
        change.filter(one -> one.stage() == stage + 1 && one.before() > 0).isPresent()
            && history
                    .wafers()
                    .filter(isLoggedWithoutStop.and(isNotFirst).and(isBlocked.negate()))
                    .count()
                >= PARAMETERS.leastOtherStays();
    return new StageTimes(
        history,
        stage,
        firstStaysIncludeChange || firstWafersMayWait
            ? isLoggedWithoutStop.and(isNotFirst)
            : isLoggedWithoutStop,
        isBlocked,
        flaws);
  }

  /**
   * Returns whether the wafer left the stage just as room came free for it, in the next stage or in
   * the buffer. Its process may then have ended earlier.
   */
  private boolean isBlocked(int stage, int wafer) {
    if (stage + 1 == history.stages()) {
      return false;
    }
    Entrance next = entrances.get(stage + 1);
    int count = places.get(stage + 1).count();
    if (!next.waitsBetween(wafer)) {
      return count == 0 && next.followsAtOnce(wafer, pauseBefore(stage + 1, wafer));
    }
    double out = (double) history.stage(stage).out(wafer);
    // The buffer is not required to look full, because it may hold wafers that the log lacks.
    return count > 0 && count != Tool.UNLIMITED && next.makesRoomAt(out);
  }

  /**
   * Returns the longest mask change that the wafer may have waited for. It is 0 except for a lot's
   * first wafer at the aligner.
   */
  private double pauseBefore(int stage, int wafer) {
    return change
        .filter(one -> one.stage() == stage && history.opensLot(wafer))
        .map(AlignerFinder.Change::longest)
        .orElse(0.0);
  }

  private List<FittedStage> stages(List<StageTimes> times) {
    double[] stays = times.stream().mapToDouble(one -> one.times.mean()).toArray();
    double[] added = transfers(stays);
    double pace =
        IntStream.range(0, stays.length)
            .mapToDouble(i -> (stays[i] + added[i]) / entrances.get(i).chambers)
            .max()
            .orElseThrow();
    List<FittedStage> stages = new ArrayList<>();
    for (int i = 0; i < stays.length; i++) {
      StageTimes one = times.get(i);
      StageStays logged = history.stage(i);
      FittedTime time = DistributionFit.of(one.times, one.known(), added[i], history.tick);
      int count = (int) history.wafers().filter(logged::isLogged).count();
      stages.add(
          new FittedStage(
              logged.name(),
              entrances.get(i).chambers,
              time,
              one.variesByLot,
              time.mean() == 0 ? 0 : Math.min(1, one.noise / time.mean()),
              places.get(i),
              stays[i] <= Math.max(history.tick, PARAMETERS.bufferPaceShare() * pace),
              List.of(),
              new FittedStage.Evidence(count, one.unblocked(), entrances.get(i).transfer)));
    }
    return stages;
  }

  /**
   * Returns the time to add to each stage's mean stay, since the fitted scenario has no transfers
   * of its own. The slowest stage gets its reload time, so that the tool's pace is right. The other
   * stages share the rest of the transfers, so that the time through the tool is right, as far as
   * they can without becoming the bottleneck.
   */
  private double[] transfers(double[] stays) {
    IntToDoubleFunction paceOf =
        i -> (stays[i] + entrances.get(i).reload) / entrances.get(i).chambers;
    int slowest =
        IntStream.range(0, stays.length)
            .boxed()
            .max(Comparator.comparingDouble(paceOf::applyAsDouble))
            .orElseThrow();
    IntToDoubleFunction most =
        i ->
            Math.max(
                entrances.get(i).reload,
                PARAMETERS.mostPaceShare()
                        * paceOf.applyAsDouble(slowest)
                        * entrances.get(i).chambers
                    - stays[i]);
    double[] added = new double[stays.length];
    double left = 0;
    for (int i = 0; i < stays.length; i++) {
      Entrance entrance = entrances.get(i);
      added[i] =
          i == slowest ? entrance.reload : Math.min(entrance.transfer, most.applyAsDouble(i));
      left += entrance.transfer - added[i];
    }
    // Whatever is left over, or was added in excess, is settled from the last stage backwards.
    for (int i = stays.length - 1; i > 0 && Math.abs(left) > history.tick; i--) {
      double step =
          i == slowest
              ? 0
              : Math.max(
                  -stays[i] * PARAMETERS.mostShortening(),
                  Math.min(left, most.applyAsDouble(i) - added[i]));
      added[i] += step;
      left -= step;
    }
    return added;
  }

  /**
   * Returns the lots that had to wait for the tool. The first wafer of such a lot went into the
   * first stage, the slowest stage or the aligner as soon as there was room.
   */
  private BitSet cameInTime(List<FittedStage> stages) {
    int slowest =
        stages.indexOf(Collections.max(stages, Comparator.comparingDouble(FittedStage::pace)));
    int aligner = change.map(AlignerFinder.Change::stage).orElse(slowest);
    BitSet inTime = new BitSet();
    for (int lot = 1; lot < history.lots.size(); lot++) {
      int wafer = history.stays.firstWafer(lot);
      boolean follows =
          IntStream.of(0, slowest, aligner)
              .anyMatch(
                  stage -> entrances.get(stage).followsAtOnce(wafer, pauseBefore(stage, wafer)));
      inTime.set(lot, follows || entersAsBufferGetsRoom(wafer));
    }
    return inTime;
  }

  /**
   * Returns whether the wafer entered the tool just as the full buffer after the first stage got
   * room. Some logs have a blocked wafer out of its chamber already. The chamber then seems to have
   * been free for long, although the next wafer could not enter.
   */
  private boolean entersAsBufferGetsRoom(int wafer) {
    if (history.stages() == 1 || places.get(1).count() == Tool.UNLIMITED) {
      return false;
    }
    double start = history.stage(0).in(wafer) - entrances.get(0).reload;
    Entrance next = entrances.get(1);
    return next.makesRoomAt(start)
        && next.waitingAfter(start, entrances.get(0)) >= places.get(1).count();
  }

  /**
   * Returns the track's set-up time, or 0 if the log shows none. At each change of family, a pause
   * runs from the last wafer's leaving the stage in front of the aligner to the next lot's start. A
   * late lot lengthens its pause, so the result is the median of the pauses up to twice a short
   * one.
   */
  private double trackSetup(int aligner) {
    DoubleStream.Builder pauses = DoubleStream.builder();
    Optional<String> family = Optional.empty();
    for (int lot = 0; aligner > 0 && lot < history.lots.size(); lot++) {
      Optional<String> next = history.lots.get(lot).needs().setup();
      if (family.isPresent() && next.isPresent() && !next.equals(family)) {
        StageStays end = history.stage(aligner - 1);
        long empty =
            IntStream.range(history.stays.firstWafer(lot - 1), history.stays.firstWafer(lot))
                .mapToLong(end::out)
                .max()
                .orElseThrow();
        pauses.add(history.lots.get(lot).start() - entrances.get(0).reload - empty);
      }
      family = next.isPresent() ? next : family;
    }
    double[] all = pauses.build().toArray();
    double least = Robust.quantile(all, SETUP.shortPauseQuantile());
    return all.length >= SETUP.leastChanges() && least > SETUP.roundingTicks() * history.tick
        ? Robust.median(Robust.near(all, least, least))
        : 0;
  }
}
