package stepsim.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Tool;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.MaskChange;
import stepsim.simulation.event.Visit;
import stepsim.study.AlignerState;

/** Splits one aligner's time into its states. Each state is measured; none is a remainder. */
public final class AlignerMeter {
  private final int aligner;
  private final Window window;
  private final Downtime downtime;
  private final Observer observer;
  private final long[] lastLeft;
  private final Map<AlignerState, Total> totals = new EnumMap<>(AlignerState.class);

  /** Those since the last wafer left. */
  private final List<MaskChange> changes = new ArrayList<>();

  /** Stretches in which lots waited that the stepper could have taken, but for their masks. */
  private final Queue<Window> masksLacking = new ArrayDeque<>();

  /** For each lot whose first wafer is on its way: the least that a chamber waited for it. */
  private final IdentityHashMap<Journey, Long> leastWaits = new IdentityHashMap<>();

  private static final class Total {
    long millis;
  }

  /** Hears of each stretch without a wafer, mask changes and stops included. */
  public interface Observer {
    Observer NONE = (state, chamber, from, until, awaited) -> {};

    void idle(AlignerState state, int chamber, long from, long until, @Nullable Lot awaited);
  }

  public AlignerMeter(Tool tool, Window window, Downtime downtime, Observer observer) {
    this.observer = observer;
    this.window = window;
    this.downtime = downtime;
    aligner = tool.aligner();
    lastLeft = new long[tool.stages().get(aligner).chambers()];
    for (AlignerState state : AlignerState.values()) {
      totals.put(state, new Total());
    }
  }

  public void maskChanged(MaskChange change) {
    changes.add(change);
  }

  public void lackedMask(long from, long until) {
    masksLacking.add(new Window(from, until));
  }

  public void visited(Visit visit) {
    // The rarer conditions come first, since a branch that goes either way is often mispredicted.
    if (visit.stage() == aligner && !visit.isBufferPlace()) {
      account(visit);
    } else if (visit.opensRound() && visit.stage() <= aligner && !skipsAligner(visit.journey())) {
      leastWaits.merge(visit.journey(), chamberWait(visit), Math::min);
    }
  }

  /** Up to then, every chamber's time has been told to the observer. */
  public long accountedUntil() {
    long earliest = Long.MAX_VALUE;
    for (long time : lastLeft) {
      earliest = Math.min(earliest, time);
    }
    return earliest;
  }

  /** Milliseconds in each state, summed over the chambers. Call it once, after the last wafer. */
  public Map<AlignerState, Long> close(Window closed) {
    for (int chamber = 0; chamber < lastLeft.length; chamber++) {
      Spans down = downtime.ofChamber(aligner, chamber);
      addMaskChanges(closed, down);
      addWithoutLot(chamber, lastLeft[chamber], closed.until());
      add(AlignerState.DOWN, down.overlap(closed.from(), closed.until()));
    }
    Map<AlignerState, Long> result = new EnumMap<>(AlignerState.class);
    totals.forEach((state, total) -> result.put(state, total.millis));
    return result;
  }

  /** Only on a tool without a mask stage can a lot skip the stage that counts as the aligner. */
  private boolean skipsAligner(Journey journey) {
    return journey.lot().recipeOn(journey.stepper()).skips(aligner);
  }

  private void account(Visit visit) {
    int chamber = visit.chamber();
    Spans down = downtime.ofChamber(aligner, chamber);
    Lot lot = visit.journey().lot();
    long empty = lastLeft[chamber];
    long wanted = Math.max(empty, visit.journey().readyAt());
    long arrived = Math.max(wanted, visit.arrivedAt());
    HeadStart head = visit.opensRound() ? headStart(visit) : HeadStart.NONE;
    long starvedFrom = idleFrom(wanted, arrived, head.withPort(), down);
    long maskFrom = idleFrom(wanted, arrived, head.withMask(), down);
    long setUpFrom = idleFrom(wanted, arrived, head.withoutSetUp(), down);
    addWithoutLot(chamber, empty, wanted);
    addIdle(AlignerState.WAITING_UPSTREAM, chamber, wanted, setUpFrom, lot);
    addIdle(AlignerState.WAITING_FOR_SETUP, chamber, setUpFrom, maskFrom, lot);
    addIdle(AlignerState.WAITING_FOR_MASK, chamber, maskFrom, starvedFrom, lot);
    addIdle(AlignerState.PORT_STARVATION, chamber, starvedFrom, arrived, lot);
    long maskCame = Math.max(arrived, lastMaskArrival());
    addIdle(AlignerState.WAITING_FOR_MASK, chamber, arrived, maskCame, lot);
    addIdle(AlignerState.WAITING_UPSTREAM, chamber, maskCame, visit.startedAt(), lot);
    if (!changes.isEmpty()) {
      addMaskChanges(window, down);
      changes.clear();
    }
    add(AlignerState.EXPOSING, down.without(window, visit.startedAt(), visit.finishedAt()));
    add(AlignerState.BLOCKED, down.without(window, visit.finishedAt(), visit.leftAt()));
    lastLeft[chamber] = visit.leftAt();
  }

  /** No lot was on its way. Those that then went to another stepper may have been waiting. */
  private void addWithoutLot(int chamber, long from, long until) {
    long done = from;
    while (!masksLacking.isEmpty() && masksLacking.element().from() < until) {
      Window lack = masksLacking.remove();
      long start = Math.max(done, lack.from());
      long end = Math.max(start, Math.min(until, lack.until()));
      addIdle(AlignerState.NO_WORK, chamber, done, start, null);
      addIdle(AlignerState.WAITING_FOR_MASK, chamber, start, end, null);
      done = end;
    }
    addIdle(AlignerState.NO_WORK, chamber, done, until, null);
  }

  private static long idleFrom(long wanted, long arrived, long headStart, Spans down) {
    return headStart == 0 ? arrived : Math.max(wanted, down.before(arrived, headStart));
  }

  /** When the last change began that had to wait for its mask, or 0. */
  private long lastMaskArrival() {
    long last = 0;
    for (int i = 0; i < changes.size(); i++) {
      MaskChange change = changes.get(i);
      last = change.startedAt() > change.wantedAt() ? change.startedAt() : last;
    }
    return last;
  }

  private long chamberWait(Visit visit) {
    Spans down =
        visit.isBufferPlace()
            ? downtime.ofStepper()
            : downtime.ofChamber(visit.stage(), visit.chamber());
    return down.without(visit.emptySince(), visit.arrivedAt());
  }

  /** A wafer can gain no more than the least that a chamber on its way waited for it. */
  private HeadStart headStart(Visit visit) {
    Long leastWait = leastWaits.remove(visit.journey());
    return HeadStart.of(
        visit, downtime.ofStepper(), leastWait == null ? Long.MAX_VALUE : leastWait);
  }

  private void addMaskChanges(Window measured, Spans down) {
    for (MaskChange change : changes) {
      add(AlignerState.CHANGING_MASK, down.without(measured, change.startedAt(), change.endedAt()));
    }
  }

  /** Leaves out the mask changes that fall in the stretch. */
  private void addIdle(
      AlignerState state, int chamber, long from, long until, @Nullable Lot awaited) {
    if (until > from) {
      observer.idle(state, chamber, from, until, awaited);
      Spans down = downtime.ofChamber(aligner, chamber);
      add(state, down.without(window, from, until));
      for (MaskChange change : changes) {
        long start = Math.max(from, change.startedAt());
        add(state, -down.without(window, start, Math.min(until, change.endedAt())));
      }
    }
  }

  private void add(AlignerState state, long millis) {
    if (millis != 0) {
      requireNonNull(totals.get(state)).millis += millis;
    }
  }
}
