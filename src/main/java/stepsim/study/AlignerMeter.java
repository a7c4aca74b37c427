package stepsim.study;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import stepsim.model.Tool;
import stepsim.simulation.Journey;
import stepsim.simulation.Visit;

/** Splits one aligner's time into its states. Each state is measured; none is a remainder. */
final class AlignerMeter {
  private final int aligner;
  private final Window window;
  private final long[] lastLeft;
  private final Map<AlignerState, Total> totals = new EnumMap<>(AlignerState.class);

  /** For each lot whose first wafer is on its way: how much sooner it could have come so far. */
  private final IdentityHashMap<Journey, Long> couldHaveGained = new IdentityHashMap<>();

  private static final class Total {
    long millis;
  }

  AlignerMeter(Tool tool, Window window) {
    this.window = window;
    aligner = tool.aligner();
    lastLeft = new long[tool.stages().get(aligner).chambers()];
    for (AlignerState state : AlignerState.values()) {
      totals.put(state, new Total());
    }
  }

  void visited(Visit visit) {
    if (visit.stage() == aligner && !visit.isBufferPlace()) {
      account(visit);
    } else if (visit.stage() <= aligner && visit.wafer() == 0) {
      couldHaveGained.put(visit.journey(), gainUpTo(visit));
    }
  }

  /** Milliseconds in each state, summed over the chambers, once the last wafer has left. */
  Map<AlignerState, Long> totals(Window closed) {
    Map<AlignerState, Long> result = new EnumMap<>(AlignerState.class);
    totals.forEach((state, total) -> result.put(state, total.millis));
    for (long since : lastLeft) {
      result.merge(AlignerState.NO_WORK, closed.overlap(since, closed.until()), Long::sum);
    }
    return result;
  }

  private void account(Visit visit) {
    long wanted = Math.max(visit.readyAt(), visit.journey().readyAt());
    long starvedFrom = visit.startedAt() - (visit.wafer() == 0 ? gainUpTo(visit) : 0);
    add(AlignerState.NO_WORK, lastLeft[visit.chamber()], visit.reservedAt());
    add(AlignerState.CHANGING_MASK, visit.reservedAt(), visit.readyAt());
    add(AlignerState.NO_WORK, visit.readyAt(), wanted);
    add(AlignerState.WAITING_UPSTREAM, wanted, starvedFrom);
    add(AlignerState.PORT_STARVATION, starvedFrom, visit.startedAt());
    add(AlignerState.EXPOSING, visit.startedAt(), visit.finishedAt());
    add(AlignerState.BLOCKED, visit.finishedAt(), visit.leftAt());
    lastLeft[visit.chamber()] = visit.leftAt();
  }

  /** The least of the lot's wait for a port and each chamber's wait for its first wafer. */
  private long gainUpTo(Visit visit) {
    Journey journey = visit.journey();
    Long soFar = couldHaveGained.remove(journey);
    long gain = soFar == null ? journey.departedAt() - journey.readyAt() : soFar;
    return Math.min(gain, visit.startedAt() - visit.readyAt());
  }

  private void add(AlignerState state, long from, long until) {
    if (until > from) {
      requireNonNull(totals.get(state)).millis += window.overlap(from, until);
    }
  }
}
