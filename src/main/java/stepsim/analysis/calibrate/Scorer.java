package stepsim.analysis.calibrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Stops;
import stepsim.model.Tool;

/**
 * Scores how well a model predicts some lots of one tool's log, by playing the lots in two ways.
 *
 * <p>To test each lot's time in the tool, every lot is released at its real start. That cannot test
 * throughput, because the real starts would set the pace. So the second play uses the busy
 * stretches, in which each lot had to wait for the lot before it. All lots of a stretch are
 * released at the start of the stretch, and go in when the model has room.
 */
final class Scorer {
  /**
   * This many wafers are played before the first scored lot, if the log has them, so that the lot
   * does not find an empty tool. The number was set by judgement.
   */
  private static final int LEAD_IN = 200;

  /**
   * Only the end of a long log is scored, within these limits on lots and wafers, so that scoring
   * stays quick. Both limits were set by judgement.
   */
  private static final int MOST_LOTS = 20_000;

  private static final int MOST_WAFERS = 100_000;

  /**
   * The replications together play about this many wafers: 3,000 wafers get 10 replications. This
   * number and the two limits on replications below were set by judgement.
   */
  private static final int WAFERS_PLAYED = 30_000;

  private static final int LEAST_REPLICATIONS = 4;
  private static final int MOST_REPLICATIONS = 20;

  private final ToolLog log;
  private final FittedTool seen;
  private final LongUnaryOperator clock;
  private final Scenario model;
  private final Tool tool;
  private final Stretch scored;
  private final Stretch played;

  /**
   * Prepares to score the lots from index {@code firstScored} to the end of the log.
   *
   * @param seen a fit of the whole log, used only to find the stops and the busy stretches, and to
   *     align the model's moment of entry with the log's
   */
  Scorer(ToolLog log, FittedTool seen, Scenario model, Stepper stepper, int firstScored) {
    this.log = log;
    this.seen = seen;
    this.model = model;
    clock = seen.halts().clock();
    tool =
        stepper
            .tool()
            .withStops(Stops.NONE)
            .withEachStage(stage -> stage.withFailures(Optional.empty()));
    int all = log.lots().size();
    scored =
        new Stretch(
            Math.max(Math.max(firstScored, all - MOST_LOTS), backFrom(all, MOST_WAFERS)), all);
    played = new Stretch(backFrom(scored.first(), LEAD_IN), all);
  }

  /**
   * Scores the model, and a naive prediction for comparison. The naive prediction multiplies wafers
   * by a mean time per wafer.
   *
   * @param learnt the lots from which the naive prediction takes its mean times
   */
  ToolScore score(Stretch learnt) {
    List<Stretch> busy = busyParts(scored);
    Stretch shown =
        SideBySide.shownOf(
            log, busy.stream().max(Comparator.comparingLong(this::wafers)).orElse(scored));
    long wafers = wafers(played);
    int replications =
        (int) Math.max(LEAST_REPLICATIONS, Math.min(MOST_REPLICATIONS, WAFERS_PLAYED / wafers));
    List<Playback> atRealStarts = play(this::start, replications, shown);
    long[] letIn = startsOfStretches();
    List<Playback> asRoomComes =
        play(lot -> letIn[lot - played.first()], replications, new Stretch(0, 0));
    double inToolPerWafer =
        learnt.lots().mapToDouble(lot -> (double) (end(lot) - start(lot))).sum() / wafers(learnt);
    long busyWafers = busy.stream().mapToLong(this::wafers).sum();
    return new ToolScore(
        log.name(),
        scored.lots().mapToObj(lot -> lotScore(lot, atRealStarts, inToolPerWafer)).toList(),
        busyWafers,
        busy.stream().mapToDouble(this::realTime).sum(),
        asRoomComes.stream()
            .map(one -> busy.stream().mapToDouble(part -> playedTime(one, part)).sum())
            .toList(),
        busyWafers * busyTimePerWafer(learnt).orElse(inToolPerWafer),
        SideBySide.of(
            log, clock, shown, tool, atRealStarts.get(0), shown.first() - played.first()));
  }

  /** Returns the busy stretches that have several wafers, since a lone wafer shows no pace. */
  private List<Stretch> busyParts(Stretch lots) {
    return lots.busyParts(seen.cameInTime()).stream().filter(part -> wafers(part) > 1).toList();
  }

  private Optional<Double> busyTimePerWafer(Stretch lots) {
    List<Stretch> busy = busyParts(lots);
    long wafers = busy.stream().mapToLong(this::wafers).sum();
    return wafers == 0
        ? Optional.empty()
        : Optional.of(busy.stream().mapToDouble(this::realTime).sum() / wafers);
  }

  private long[] startsOfStretches() {
    long[] starts = played.lots().mapToLong(this::start).toArray();
    for (Stretch part : scored.busyParts(seen.cameInTime())) {
      part.lots().forEach(lot -> starts[lot - played.first()] = start(part.first()));
    }
    return starts;
  }

  private ToolScore.LotScore lotScore(int lot, List<Playback> playbacks, double naivePerWafer) {
    double[] times =
        playbacks.stream().mapToDouble(one -> playedTime(one, new Stretch(lot, lot + 1))).toArray();
    double mean = Arrays.stream(times).average().orElseThrow();
    double scatter =
        Arrays.stream(times).map(time -> Math.abs(time - mean)).average().orElseThrow();
    LoggedLot logged = log.lots().get(lot);
    return new ToolScore.LotScore(
        logged,
        logged.start() - log.lots().get(0).start(),
        (double) (end(lot) - start(lot)),
        mean,
        naivePerWafer * logged.wafers(),
        // Each replication helped to make the mean, and so lies closer to the mean than a real lot
        // would. The factor corrects for that.
        scatter * Math.sqrt((times.length + 1.0) / (times.length - 1)));
  }

  private double realTime(Stretch part) {
    return (double) (part.lots().mapToLong(this::end).max().orElseThrow() - start(part.first()));
  }

  private double playedTime(Playback playback, Stretch part) {
    long left =
        part.lots().mapToLong(lot -> playback.left(lot - played.first())).max().orElseThrow();
    return left - playback.entered(part.first() - played.first()) - seen.lead();
  }

  private List<Playback> play(IntToLongFunction starts, int replications, Stretch drawn) {
    long origin = start(played.first());
    List<LotTicket> lots =
        played
            .lots()
            .mapToObj(
                lot -> ticket(log.lots().get(lot), "L" + lot, starts.applyAsLong(lot) - origin))
            .toList();
    Scenario alone =
        model
            .copy()
            .fleet(new Fleet(List.of(new Fleet.Group(1, tool))))
            .logistics(Logistics.UNLIMITED)
            .rework(0)
            .listing(lots)
            .build();
    return IntStream.rangeClosed(1, replications)
        .parallel()
        .mapToObj(
            number ->
                Playback.of(
                    alone,
                    number,
                    log.stays().isEmpty(),
                    lot -> number == 1 && drawn.contains(played.first() + lot)))
        .toList();
  }

  static LotTicket ticket(LoggedLot lot, String name, long release) {
    Mask mask = lot.needs().mask().map(Mask::named).orElseGet(() -> Mask.ownedBy(name));
    return LotTicket.of(name, lot.wafers(), mask, release).inFamily(lot.needs().setup());
  }

  /**
   * Counts back from lot {@code until} until the lots hold the given number of wafers, and returns
   * the index reached. With lots of 25, 200 wafers go back 8 lots, or to the log's start.
   */
  private int backFrom(int until, int wafers) {
    int first = until;
    for (long count = 0; first > 0 && count < wafers; first--) {
      count += log.lots().get(first - 1).wafers();
    }
    return first;
  }

  private long wafers(Stretch lots) {
    return lots.lots().mapToLong(lot -> log.lots().get(lot).wafers()).sum();
  }

  private long start(int lot) {
    return clock.applyAsLong(log.lots().get(lot).start());
  }

  private long end(int lot) {
    return clock.applyAsLong(log.lots().get(lot).end());
  }
}
