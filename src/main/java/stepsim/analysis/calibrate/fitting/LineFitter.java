package stepsim.analysis.calibrate.fitting;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.model.Millis;

/**
 * Fits a line of stages to the stays of a tool's wafers. A stay is not yet a process time, because
 * it may include blocking, a mask change or a stop. So the fit works out the tool's structure
 * first, and each step builds on the ones before.
 *
 * <ol>
 *   <li>{@link WaferHistory} finds the stops and the tick of the clock.
 *   <li>{@link Chambers} counts each stage's chambers.
 *   <li>{@link Entrance} measures the transfer into each stage, and its reload time.
 *   <li>{@link BufferFinder} finds the buffers, and {@link AlignerFinder} the mask change.
 *   <li>{@link Blocking} tells which stays were blocked.
 *   <li>{@link LayerTimes} estimates each layer's process times, and pools those that are alike.
 *   <li>{@link TransferSharing} adds the transfers, and {@link DistributionFit} chooses a
 *       distribution.
 *   <li>{@link SetUpFinder}, {@link WaitingLots} and {@link PortFinder} look at the lots' starts.
 * </ol>
 */
public final class LineFitter {
  /** A stage is marked as a buffer if its process takes at most this share of the slowest pace. */
  private static final double BUFFER_PACE_SHARE = 0.03;

  private final WaferHistory history;
  private final Chambers chambers;
  private final int[] atOnce;
  private final List<Entrance> entrances;
  private final List<FittedStage.Places> places;
  private final AlignerFinder finder;
  private final Optional<AlignerFinder.Change> change;
  private final Blocking blocking;

  /** A stage that only later lots visit has no times in the earlier part of a log. */
  private final Map<Integer, LayerTimes> times = new TreeMap<>();

  private final double[] added;

  private LineFitter(ToolLog log, boolean namesLots, OptionalInt aligner, Flaws flaws) {
    history = new WaferHistory(log, namesLots);
    chambers = new Chambers(history);
    atOnce = stageNumbers().map(chambers::atOnce).toArray();
    entrances = Entrance.ofAll(history, atOnce);
    places = BufferFinder.ofAll(history, entrances);
    finder = new AlignerFinder(history, entrances);
    change = finder.find(aligner);
    blocking = new Blocking(history, entrances, places, chambers, change);
    times.putAll(
        stageNumbers()
            .parallel()
            .filter(stage -> !history.layersAt(stage).isEmpty())
            .boxed()
            .collect(
                Collectors.toMap(
                    stage -> stage,
                    stage -> new LayerTimes(history, stage, blocking.at(stage), flaws))));
    added = TransferSharing.of(stageNumbers().mapToObj(this::step).toList(), history.tick);
  }

  /**
   * Fits one tool, whose log must have the stays of wafers.
   *
   * @param namesLots whether the log names lots; if not, no wafer counts as the first of a lot
   * @param aligner the index of the aligner's stage, if the user named it
   * @param flaws receives the unusual times that are left out
   */
  public static FittedTool fit(ToolLog log, boolean namesLots, OptionalInt aligner, Flaws flaws) {
    return new LineFitter(log, namesLots, aligner, flaws).tool(log.name());
  }

  /**
   * Returns the log of a tool that names no recipes, with a layer for each set of times that its
   * lots have.
   */
  public static ToolLog withRecipesByTimes(ToolLog log, OptionalInt aligner) {
    LineFitter fitter = new LineFitter(log, true, aligner, new Flaws());
    return new ToolLog(
        log.name(), UnnamedRecipes.named(fitter.history, fitter.blocking), log.stays());
  }

  private FittedTool tool(String name) {
    Map<StageTimes, FittedTime> fits = new HashMap<>();
    double pace = stageNumbers().mapToDouble(stage -> step(stage).pace()).max().orElseThrow();
    List<FittedStage> stages = stageNumbers().mapToObj(stage -> stage(stage, pace, fits)).toList();
    WaitingLots waiting = new WaitingLots(history, entrances, places, blocking);
    BitSet inTime = waiting.atEntry();
    Optional<FittedTool.Dock> dock = history.opensLot(0) ? dock(inTime) : Optional.empty();
    dock.ifPresent(found -> inTime.or(found.waited()));
    for (WaferHistory.LayerLots layer : history.layers()) {
      waiting.mark(layer.lots(), slowestFor(layer), inTime);
      change.ifPresent(found -> waiting.mark(layer.lots(), found.stage(), inTime));
    }
    double lead = entrances.get(0).reload;
    return new FittedTool(
        name,
        stages,
        history.layers().stream()
            .filter(layer -> !layer.name().isEmpty())
            .map(layer -> layer(layer, fits))
            .toList(),
        change.map(this::aligner),
        change.map(found -> SetUpFinder.find(history, found.stage(), lead)).orElse(0.0),
        LotsAtOnce.of(history.lots),
        dock,
        history.halts,
        lead,
        inTime);
  }

  /**
   * The model counts the way into the first chamber as part of that stage, and not of the
   * turnaround.
   */
  private Optional<FittedTool.Dock> dock(BitSet heldByWafers) {
    return PortFinder.find(history.lots, heldByWafers, history.tick)
        .map(
            found ->
                new FittedTool.Dock(
                    found.ports(),
                    Math.max(0, found.turnaround() - entrances.get(0).reload),
                    found.waited()));
  }

  private TransferSharing.Step step(int stage) {
    LayerTimes own = times.get(stage);
    Entrance entrance = entrances.get(stage);
    return new TransferSharing.Step(
        own == null ? 0 : own.usual().times.mean(),
        chambers.inModel(stage, atOnce),
        entrance.transfer,
        entrance.reload);
  }

  private FittedStage stage(int stage, double pace, Map<StageTimes, FittedTime> fits) {
    StageStays logged = history.stage(stage);
    Optional<StageTimes> usual = Optional.ofNullable(times.get(stage)).map(LayerTimes::usual);
    FittedTime time =
        usual.map(own -> fitted(own, stage, fits)).orElse(FittedTime.fixed(0, Range.upTo(0)));
    int stays = (int) history.visitors(stage).filter(logged::isLogged).count();
    return new FittedStage(
        logged.name(),
        chambers.inModel(stage, atOnce),
        time,
        usual.filter(own -> own.variesByLot).isPresent(),
        time.mean() == 0 ? 0 : Math.min(1, usual.orElseThrow().noise / time.mean()),
        places.get(stage),
        step(stage).stay()
            <= Math.max(Math.min(history.tick, Millis.SECOND), BUFFER_PACE_SHARE * pace),
        chambers.sharingWith(stage).stream().map(other -> history.stage(other).name()).toList(),
        new FittedStage.Evidence(
            stays,
            usual.map(StageTimes::unblocked).orElse(0),
            entrances.get(stage).transfer,
            chambers.inModel(stage, atOnce) - chambers.atWorst(stage, atOnce),
            showsChambers(stage) ? 0 : 1));
  }

  /**
   * A log that names no modules shows all of a stage's chambers only if wafers had to wait for one.
   */
  private boolean showsChambers(int stage) {
    return chambers.areNamed() || places.get(stage).isShown();
  }

  private FittedTime fitted(StageTimes own, int stage, Map<StageTimes, FittedTime> fits) {
    return fits.computeIfAbsent(
        own, unused -> DistributionFit.of(own.times, own.known(), added[stage], history.tick));
  }

  private FittedLayer layer(WaferHistory.LayerLots layer, Map<StageTimes, FittedTime> fits) {
    Map<String, FittedTime> byStage = new LinkedHashMap<>();
    Set<String> borrowed = new LinkedHashSet<>();
    routeOf(layer)
        .forEach(
            stage -> {
              LayerTimes at = requireNonNull(times.get(stage));
              String name = history.stage(stage).name();
              Range range = at.rangeOf(layer.name()).plus(added[stage]);
              byStage.put(name, fitted(at.of(layer.name()), stage, fits).within(range));
              if (at.isBorrowedBy(layer.name())) {
                borrowed.add(name);
              }
            });
    return new FittedLayer(layer.name(), layer.lots().size(), byStage, borrowed);
  }

  private int slowestFor(WaferHistory.LayerLots layer) {
    IntToDoubleFunction pace =
        stage -> (meanAt(stage, layer.name()) + added[stage]) / chambers.inModel(stage, atOnce);
    return routeOf(layer)
        .boxed()
        .max(Comparator.comparingDouble(pace::applyAsDouble))
        .orElseThrow();
  }

  private FittedTool.Aligner aligner(AlignerFinder.Change found) {
    double[] processBefore = new double[history.stays.wafers()];
    for (WaferHistory.LayerLots layer : history.layers()) {
      int before = history.before(found.stage(), history.stays.firstWafer(layer.lots().get(0)));
      double mean = before == WaferHistory.NONE ? 0 : meanAt(before, layer.name());
      layer.lots().forEach(lot -> processBefore[history.stays.firstWafer(lot)] = mean);
    }
    return new FittedTool.Aligner(
        found.stage(),
        found.total(),
        finder.rangeOf(found),
        finder.startsOnArrival(found, wafer -> processBefore[wafer]),
        found.seen());
  }

  private double meanAt(int stage, String layer) {
    return requireNonNull(times.get(stage)).of(layer).times.mean();
  }

  private IntStream routeOf(WaferHistory.LayerLots layer) {
    int wafer = history.stays.firstWafer(layer.lots().get(0));
    return stageNumbers().filter(stage -> !history.stage(stage).isSkipped(wafer));
  }

  private IntStream stageNumbers() {
    return IntStream.range(0, history.stages());
  }
}
