package stepsim.simulation.tool;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.TrackState;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.SetUp;
import stepsim.simulation.event.TrackEntry;

/**
 * Lets rounds into the track, in the run order. One of another family waits until the track has
 * emptied and been set up. A set-up that has begun is always finished.
 */
final class TrackGate extends Clock.Alarm implements WaferCounter {
  private final Listener listener;
  private final int stepper;
  private final int aligner;
  private final RunOrder.Reader rounds;
  private final ToLongFunction<Lot> setUpTimes;
  private final Consumer<Round> track;

  /** Rounds that are cleared to enter, and not yet docked. */
  private final Set<Round> cleared = new HashSet<>();

  /** When each round docked that is not yet cleared. */
  private final Map<Round, Long> docked = new HashMap<>();

  private Optional<String> family = Optional.empty();
  private @Nullable Round setUpFor;
  private long startedAt;
  private long soonestEnd;

  /**
   * Of the cleared rounds: those that have yet to leave their last stage before the aligner or, if
   * they skip all those stages, their carrier.
   */
  private long wafersToLeave;

  private long emptySince;

  /** Wafers that skip the track can leave it while they are let in, which must not nest calls. */
  private boolean isServing;

  TrackGate(Context context, Stepper stepper, RunOrder order, Consumer<Round> track) {
    super(context.clock(), Clock.Turn.ORDINARY);
    listener = context.listener();
    this.stepper = stepper.number();
    aligner = stepper.tool().aligner();
    this.track = track;
    rounds = order.newReader();
    setUpTimes = context.draws().trackSetupTimes(stepper.tool());
  }

  void serve() {
    if (!isServing) {
      isServing = true;
      clearRounds();
      isServing = false;
    }
  }

  /** A lot without a port may have the track set up, but is not cleared: it may yet be passed. */
  private void clearRounds() {
    for (Round round = rounds.peek(); round != null && !isSet(); round = rounds.peek()) {
      Optional<String> wanted = round.planned.lot().setup().or(() -> family);
      if (family.isPresent() && !wanted.equals(family)) {
        setUpOnceEmpty(round);
        return;
      }
      if (round.planned.lacksPort()) {
        return;
      }
      family = wanted;
      clear(round);
    }
  }

  void dock(Round round) {
    if (cleared.remove(round)) {
      enter(round, now());
    } else {
      docked.put(round, now());
    }
  }

  @Override
  public void left(Wafer wafer, int stage) {
    if (stage == wafer.round.lastStageOfTrack) {
      countLeaving();
    }
  }

  private void countLeaving() {
    if (--wafersToLeave == 0) {
      emptySince = now();
      serve();
    }
  }

  @Override
  public void ring() {
    PlannedLot planned = requireNonNull(setUpFor).planned;
    listener.trackSetUp(new SetUp(stepper, planned.lot(), startedAt, now()));
    boolean knownOnlyWhenSent = setUpFor.number == 0 && planned.queuedAt() == planned.sentAt();
    long soonestStart =
        knownOnlyWhenSent ? Math.max(emptySince, planned.portWantedAt()) : startedAt;
    soonestEnd = now() - Math.max(0, startedAt - soonestStart);
    emptySince = now();
    serve();
  }

  TrackState observe() {
    return new TrackState(family, isSet() ? OptionalLong.of(elapsed()) : OptionalLong.empty());
  }

  private void setUpOnceEmpty(Round round) {
    PlannedLot planned = round.planned;
    if (wafersToLeave == 0) {
      family = planned.lot().setup();
      setUpFor = round;
      startedAt = now();
      setIn(setUpTimes.applyAsLong(planned.lot()));
    }
  }

  private void clear(Round round) {
    rounds.pass(round);
    wafersToLeave += round.size();
    round.lastStageOfTrack = round.lastStageBefore(aligner);
    Long dockedAt = docked.remove(round);
    if (dockedAt == null) {
      cleared.add(round);
    } else {
      enter(round, dockedAt);
    }
  }

  private void enter(Round round, long dockedAt) {
    if (setUpFor != null) {
      round.trackEntry = new TrackEntry(dockedAt, soonestEnd, now());
    }
    if (round.lastStageOfTrack < 0) {
      for (Wafer wafer = round.firstWafer(); wafer != null; wafer = wafer.follower) {
        wafer.onLeavingCarrier = this::countLeaving;
      }
    }
    track.accept(round);
  }
}
