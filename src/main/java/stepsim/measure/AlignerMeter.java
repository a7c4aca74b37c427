package stepsim.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** For each lot whose first wafer is on its way: how much sooner it could have come so far. */
  private final IdentityHashMap<Journey, Long> couldHaveGained = new IdentityHashMap<>();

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

  public void visited(Visit visit) {
    if (visit.stage() == aligner && !visit.isBufferPlace()) {
      account(visit);
    } else if (visit.stage() <= aligner && visit.opensRound()) {
      couldHaveGained.put(visit.journey(), gainUpTo(visit));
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
      addIdle(AlignerState.NO_WORK, chamber, lastLeft[chamber], closed.until(), null);
      add(AlignerState.DOWN, down.overlap(closed.from(), closed.until()));
    }
    Map<AlignerState, Long> result = new EnumMap<>(AlignerState.class);
    totals.forEach((state, total) -> result.put(state, total.millis));
    return result;
  }

  private void account(Visit visit) {
    int chamber = visit.chamber();
    Spans down = downtime.ofChamber(aligner, chamber);
    Lot lot = visit.journey().lot();
    long empty = lastLeft[chamber];
    long wanted = Math.max(empty, visit.journey().readyAt());
    long arrived = Math.max(wanted, visit.arrivedAt());
    long starvedFrom =
        visit.opensRound() ? Math.max(wanted, down.before(arrived, gainSoFar(visit))) : arrived;
    addIdle(AlignerState.NO_WORK, chamber, empty, wanted, null);
    addIdle(AlignerState.WAITING_UPSTREAM, chamber, wanted, starvedFrom, lot);
    addIdle(AlignerState.PORT_STARVATION, chamber, starvedFrom, arrived, lot);
    addIdle(AlignerState.WAITING_UPSTREAM, chamber, arrived, visit.startedAt(), lot);
    if (!changes.isEmpty()) {
      addMaskChanges(window, down);
      changes.clear();
    }
    add(AlignerState.EXPOSING, down.without(window, visit.startedAt(), visit.finishedAt()));
    add(AlignerState.BLOCKED, down.without(window, visit.finishedAt(), visit.leftAt()));
    lastLeft[chamber] = visit.leftAt();
  }

  /** The least of the wait for a port and each chamber's wait for the round's first wafer. */
  private long gainUpTo(Visit visit) {
    Spans down =
        visit.isBufferPlace()
            ? downtime.ofStepper()
            : downtime.ofChamber(visit.stage(), visit.chamber());
    return Math.min(gainSoFar(visit), down.without(visit.emptySince(), visit.arrivedAt()));
  }

  private long gainSoFar(Visit visit) {
    Long soFar = couldHaveGained.remove(visit.journey());
    return soFar == null
        ? downtime.ofStepper().without(visit.portWantedAt(), visit.roundStartedAt())
        : soFar;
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
