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

/** Fits a tool's stages to the stays of its wafers. */
public final class LineFitter {
  /** A stage may take over the time of a transfer while it stays this far below the slowest. */
  private static final double HEADROOM = 0.9;

  /** Of the slowest stage's pace: a module in which wafers spend no more is a buffer. */
  private static final double NO_TIME = 0.03;

  private static final int ENOUGH_STAYS = 10;

  private final Traffic traffic;
  private final List<Entrance> entrances;
  private final List<FittedStage.Places> places = new ArrayList<>(List.of(FittedStage.Places.OPEN));
  private final AlignerFinder finder;
  private final Optional<AlignerFinder.Change> change;

  private LineFitter(ToolLog log, boolean namesLots, OptionalInt aligner) {
    traffic = new Traffic(log, namesLots);
    entrances =
        IntStream.range(0, traffic.stages())
            .mapToObj(stage -> new Entrance(traffic, stage))
            .toList();
    for (int stage = 1; stage < traffic.stages(); stage++) {
      places.add(entrances.get(stage).places(entrances.get(stage - 1)));
    }
    assumeLikeBuffers();
    finder = new AlignerFinder(traffic, entrances);
    change = finder.find(aligner);
  }

  /**
   * The log must have stays.
   *
   * @param aligner its place in the route, if the user named it
   * @param flaws hears of the times that are left out
   */
  public static FittedTool fit(ToolLog log, boolean namesLots, OptionalInt aligner, Flaws flaws) {
    LineFitter fitter = new LineFitter(log, namesLots, aligner);
    List<StageTimes> times =
        IntStream.range(0, fitter.traffic.stages())
            .mapToObj(stage -> fitter.timesAt(stage, flaws))
            .toList();
    List<FittedStage> stages = fitter.stages(times);
    Optional<FittedTool.Aligner> found = fitter.change.map(one -> fitter.aligner(one, times));
    return new FittedTool(
        log.name(),
        stages,
        found,
        found.map(one -> fitter.trackSetup(one.stage())).orElse(0.0),
        LotsAtOnce.of(log.lots()),
        fitter.traffic.halts,
        fitter.entrances.get(0).reload,
        fitter.cameInTime(stages),
        namesLots);
  }

  /**
   * A buffer that never fills is taken to be like the others: none if they are none, and of their
   * size if they have one size.
   */
  private void assumeLikeBuffers() {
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
        found.stage(), found.total(), finder.startsOnArrival(found, stayBefore), found.seen());
  }

  private StageTimes timesAt(int stage, Flaws flaws) {
    IntPredicate isClear =
        wafer -> traffic.isClear(wafer, stage, Math.min(stage + 1, traffic.stages() - 1));
    IntPredicate isBlocked = wafer -> isBlocked(stage, wafer);
    IntPredicate isLater = wafer -> !traffic.opensLot(wafer);
    boolean firstsHoldChange =
        change.filter(one -> one.stage() == stage && one.within() > 0).isPresent();
    // Where the change starts only on arrival, even a first wafer that is not blocked waits for it.
    boolean firstsMayWait =
        change.filter(one -> one.stage() == stage + 1 && one.before() > 0).isPresent()
            && traffic.wafers().filter(isClear.and(isLater).and(isBlocked.negate())).count()
                >= ENOUGH_STAYS;
    return new StageTimes(
        traffic,
        stage,
        firstsHoldChange || firstsMayWait ? isClear.and(isLater) : isClear,
        isBlocked,
        flaws);
  }

  /** Whether it left just as room came free for it. */
  private boolean isBlocked(int stage, int wafer) {
    if (stage + 1 == traffic.stages()) {
      return false;
    }
    Entrance next = entrances.get(stage + 1);
    int count = places.get(stage + 1).count();
    if (!next.waitsBetween(wafer)) {
      return count == 0 && next.followsAtOnce(wafer, pauseBefore(stage + 1, wafer));
    }
    double out = (double) traffic.stage(stage).out(wafer);
    // The buffer need not look full, since wafers that the log lacks may stand in it.
    return count > 0 && count != Tool.UNLIMITED && next.makesRoomAt(out);
  }

  private double pauseBefore(int stage, int wafer) {
    return change
        .filter(one -> one.stage() == stage && traffic.opensLot(wafer))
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
      StageStays logged = traffic.stage(i);
      FittedTime time = DistributionFit.of(one.times, one.known(), added[i], traffic.tick);
      int count = (int) traffic.wafers().filter(logged::isLogged).count();
      stages.add(
          new FittedStage(
              logged.name(),
              entrances.get(i).chambers,
              time,
              one.variesByLot,
              time.mean() == 0 ? 0 : Math.min(1, one.noise / time.mean()),
              places.get(i),
              stays[i] <= Math.max(traffic.tick, NO_TIME * pace),
              new FittedStage.Evidence(count, one.unblocked(), entrances.get(i).transfer)));
    }
    return stages;
  }

  /**
   * What each stage's time gets beyond its stays. The slowest gets the time for which its chamber
   * stands empty between two wafers, so that the pace is right. The others make up the transfers,
   * so that the way through the tool is right.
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
                HEADROOM * paceOf.applyAsDouble(slowest) * entrances.get(i).chambers - stays[i]);
    double[] added = new double[stays.length];
    double left = 0;
    for (int i = 0; i < stays.length; i++) {
      Entrance entrance = entrances.get(i);
      added[i] =
          i == slowest ? entrance.reload : Math.min(entrance.transfer, most.applyAsDouble(i));
      left += entrance.transfer - added[i];
    }
    for (int i = stays.length - 1; i > 0 && Math.abs(left) > traffic.tick; i--) {
      double step =
          i == slowest
              ? 0
              : Math.max(-stays[i] / 2, Math.min(left, most.applyAsDouble(i) - added[i]));
      added[i] += step;
      left -= step;
    }
    return added;
  }

  /** A lot that was in time for the first stage, or for the slowest. */
  private BitSet cameInTime(List<FittedStage> stages) {
    int slowest =
        stages.indexOf(Collections.max(stages, Comparator.comparingDouble(FittedStage::pace)));
    int aligner = change.map(AlignerFinder.Change::stage).orElse(slowest);
    BitSet inTime = new BitSet();
    for (int lot = 1; lot < traffic.lots.size(); lot++) {
      int wafer = traffic.stays.firstWafer(lot);
      boolean follows =
          IntStream.of(0, slowest, aligner)
              .anyMatch(
                  stage -> entrances.get(stage).followsAtOnce(wafer, pauseBefore(stage, wafer)));
      inTime.set(lot, follows || entersAsBufferEmpties(wafer));
    }
    return inTime;
  }

  /**
   * A log may have a blocked wafer out of its chamber, which the next one then enters only later.
   */
  private boolean entersAsBufferEmpties(int wafer) {
    if (traffic.stages() == 1 || places.get(1).count() == Tool.UNLIMITED) {
      return false;
    }
    double start = traffic.stage(0).in(wafer) - entrances.get(0).reload;
    Entrance next = entrances.get(1);
    return next.makesRoomAt(start)
        && next.waitingAfter(start, entrances.get(0)) >= places.get(1).count();
  }

  /**
   * From the track's emptying until a lot of another family goes in, where that lot was not late.
   */
  private double trackSetup(int aligner) {
    DoubleStream.Builder pauses = DoubleStream.builder();
    Optional<String> family = Optional.empty();
    for (int lot = 0; aligner > 0 && lot < traffic.lots.size(); lot++) {
      Optional<String> next = traffic.lots.get(lot).needs().setup();
      if (family.isPresent() && next.isPresent() && !next.equals(family)) {
        StageStays end = traffic.stage(aligner - 1);
        long empty =
            IntStream.range(traffic.stays.firstWafer(lot - 1), traffic.stays.firstWafer(lot))
                .mapToLong(end::out)
                .max()
                .orElseThrow();
        pauses.add(traffic.lots.get(lot).start() - entrances.get(0).reload - empty);
      }
      family = next.isPresent() ? next : family;
    }
    double[] all = pauses.build().toArray();
    double least = Robust.quantile(all, 0.1);
    return all.length >= ENOUGH_STAYS / 2 && least > 2 * traffic.tick
        ? Robust.median(Robust.near(all, least, least))
        : 0;
  }
}
