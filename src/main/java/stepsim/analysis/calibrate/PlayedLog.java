package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Route;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Stops;
import stepsim.model.Tool;

/**
 * Plays the lots of one tool's log on a model, in two ways.
 *
 * <p>The first play tests throughput. It uses the busy stretches, in which each lot had to wait for
 * the lot before it. All lots of a stretch are released at the start of the stretch, and go in when
 * the model has room. The second play tests each lot's time in the tool, so every lot is released
 * at its real start.
 */
final class PlayedLog {
  /** Only the end of a long log is played, within these limits, so that scoring stays quick. */
  private static final int MOST_LOTS = 20_000;

  private static final int MOST_WAFERS = 40_000;

  /** The replications together play about this many wafers: 3,000 wafers get 10 replications. */
  private static final int WAFERS_PLAYED = 30_000;

  private static final int LEAST_REPLICATIONS = 4;
  private static final int MOST_REPLICATIONS = 20;

  /**
   * The real starts are stretched or squeezed by at most this share. A model that is further off
   * fails anyway.
   */
  private static final double MOST_DRIFT = 0.03;

  final ToolLog log;
  final FittedTool seen;
  final Tool tool;
  final LongUnaryOperator clock;
  final Stretch covered;
  final List<Playback> asRoomComes;
  final List<Playback> atRealStarts;

  /** These are the lots that the first replication keeps a chart of. */
  final Stretch shown;

  private final Scenario model;

  /**
   * Plays the log.
   *
   * @param seen a fit of the whole log, used only to find the stops and the busy stretches, and to
   *     align the model's moment of entry with the log's
   * @param firstScored the index of the first lot that may be shown in a chart
   */
  PlayedLog(
      ToolLog log,
      FittedTool seen,
      Scenario model,
      Stepper stepper,
      boolean hasAssumedPorts,
      int firstScored) {
    this.log = log;
    this.seen = seen;
    this.model = model;
    clock = seen.halts().clock();
    Tool steady = withoutStops(stepper.tool());
    // Ports that are only assumed must not hold up lots that the real tool had room for.
    tool = hasAssumedPorts ? steady.withPorts(Tool.UNLIMITED) : steady;
    covered = lastLots();
    Stretch scored = from(firstScored);
    shown =
        SideBySide.shownOf(
            log,
            busyParts(scored).stream().max(Comparator.comparingLong(this::wafers)).orElse(scored));
    // A lot was there at the latest when it started, or when any lot behind it did.
    long[] there = covered.lots().mapToLong(this::start).toArray();
    for (int index = there.length - 2; index >= 0; index--) {
      there[index] = Math.min(there[index], there[index + 1]);
    }
    long[] letIn = there.clone();
    for (Stretch part : covered.busyParts(seen.cameInTime())) {
      part.lots()
          .forEach(lot -> letIn[lot - covered.first()] = there[part.first() - covered.first()]);
    }
    asRoomComes = play(lot -> letIn[lot - covered.first()] - there[0], new Stretch(0, 0));
    // In a tool that is always busy, even a slight error of pace would add up from lot to lot,
    // until the
    // model's queue had nothing to do with the log's. So the starts follow the model's own pace.
    double pace = paceAgainstLog();
    atRealStarts = play(lot -> Math.round(pace * (there[lot - covered.first()] - there[0])), shown);
  }

  static Tool withoutStops(Tool tool) {
    return tool.withStops(Stops.NONE).withEachStage(stage -> stage.withFailures(Optional.empty()));
  }

  static LotTicket ticket(LoggedLot lot, String name, long release) {
    Mask mask = lot.needs().mask().map(Mask::named).orElseGet(() -> Mask.ownedBy(name));
    return LotTicket.of(name, lot.wafers(), mask, release).inFamily(lot.needs().setup());
  }

  /** Returns the played lots from this index on. */
  Stretch from(int lot) {
    return new Stretch(Math.max(lot, covered.first()), covered.until());
  }

  /** Returns the busy stretches that have several wafers, since a lone wafer shows no pace. */
  List<Stretch> busyParts(Stretch lots) {
    return lots.busyParts(seen.cameInTime()).stream().filter(part -> wafers(part) > 1).toList();
  }

  /**
   * Returns the time that a busy stretch took. One that was already under way counts from the exit
   * of the lot before it.
   */
  double realTime(Stretch part) {
    long from = goesOn(part) ? end(part.first() - 1) : start(part.first());
    return (double) (part.lots().mapToLong(this::end).max().orElseThrow() - from);
  }

  double playedTime(Playback playback, Stretch part) {
    long left =
        part.lots().mapToLong(lot -> playback.left(lot - covered.first())).max().orElseThrow();
    int first = part.first() - covered.first();
    return goesOn(part)
        ? (double) (left - playback.left(first - 1))
        : left - playback.entered(first) - seen.lead();
  }

  double realTimeInTool(int lot) {
    return (double) (end(lot) - start(lot));
  }

  /** Returns the lot's time in the tool in each replication. */
  double[] playedTimesInTool(int lot) {
    int index = lot - covered.first();
    return atRealStarts.stream()
        .mapToDouble(one -> one.left(index) - one.entered(index) - seen.lead())
        .toArray();
  }

  long wafers(Stretch lots) {
    return lots.lots().mapToLong(lot -> log.lots().get(lot).wafers()).sum();
  }

  long start(int lot) {
    return clock.applyAsLong(log.lots().get(lot).start());
  }

  long end(int lot) {
    return clock.applyAsLong(log.lots().get(lot).end());
  }

  private boolean goesOn(Stretch part) {
    return part.first() > covered.first() && seen.cameInTime().get(part.first());
  }

  private double paceAgainstLog() {
    List<Stretch> busy = busyParts(covered);
    double real = busy.stream().mapToDouble(this::realTime).sum();
    double inModel =
        asRoomComes.stream()
            .mapToDouble(one -> busy.stream().mapToDouble(part -> playedTime(one, part)).sum())
            .average()
            .orElseThrow();
    return real <= 0 ? 1 : Math.max(1 - MOST_DRIFT, Math.min(1 + MOST_DRIFT, inModel / real));
  }

  private Stretch lastLots() {
    int all = log.lots().size();
    int first = all;
    for (long wafers = 0; first > Math.max(0, all - MOST_LOTS) && wafers < MOST_WAFERS; first--) {
      wafers += log.lots().get(first - 1).wafers();
    }
    return new Stretch(first, all);
  }

  private List<Playback> play(IntToLongFunction starts, Stretch drawn) {

    Function<LoggedLot, Optional<Layer>> layers = ScenarioWriter.layersIn(model);
    List<LotTicket> lots = new ArrayList<>();
    for (int lot = covered.first(); lot < covered.until(); lot++) {
      LoggedLot logged = log.lots().get(lot);
      Optional<Layer> layer = layers.apply(logged);
      lots.add(
          ticket(logged, "L" + lot, starts.applyAsLong(lot))
              .inLayer(Optional.empty(), layer.map(Layer::route).orElse(Route.USUAL)));
    }
    Scenario alone = Playback.alone(model, tool, lots);
    long replications =
        Math.max(LEAST_REPLICATIONS, Math.min(MOST_REPLICATIONS, WAFERS_PLAYED / wafers(covered)));
    return IntStream.rangeClosed(1, (int) replications)
        .parallel()
        .mapToObj(
            number ->
                Playback.of(
                    alone,
                    number,
                    log.stays().isEmpty(),
                    lot -> number == 1 && drawn.contains(covered.first() + lot)))
        .toList();
  }
}
