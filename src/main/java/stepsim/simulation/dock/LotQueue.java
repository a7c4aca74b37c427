package stepsim.simulation.dock;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.tool.Line;
import stepsim.simulation.tool.PlannedLot;
import stepsim.simulation.tool.Round;
import stepsim.simulation.tool.RunOrder;
import stepsim.support.SnapshotQueue;

/** The planned lots that one stepper has yet to send for. */
public final class LotQueue {
  private final Context context;
  private final Clock clock;
  private final Stepper stepper;
  private final RunOrder order;
  private final Line line;
  private final Runnable afterAppend;
  private final SnapshotQueue<Lot> waiting = new SnapshotQueue<>();

  /** Since when each place in the queue had been filled, when its lots were last recalled. */
  private final Queue<Long> placesFilledSince = new ArrayDeque<>();

  private long recalledAt = -1;
  private long haltedAt = Long.MAX_VALUE;

  private int lotsPlanned;

  private long lastReadyAt;

  LotQueue(Context context, Stepper stepper, RunOrder order, Line line, Runnable afterAppend) {
    this.context = context;
    clock = context.clock();
    this.stepper = stepper;
    this.order = order;
    this.line = line;
    this.afterAppend = afterAppend;
  }

  void remove(Round first) {
    order.sent(first);
    waiting.removeFirst(1);
  }

  public int size() {
    return waiting.size();
  }

  public List<Lot> lots() {
    return waiting.snapshot();
  }

  /** Puts a newly planned lot behind all that were planned before. */
  public void append(Lot lot, boolean topUp) {
    long now = clock.now();
    append(lot, new PlannedLot.Planning(++lotsPlanned, topUp, now, now, readyAt(lot), 0));
  }

  /** The same for a lot that was recalled, from this stepper or another. */
  public void appendAgain(PlannedLot before) {
    long now = clock.now();
    long readyAt = readyAt(before.lot());
    append(
        before.lot(),
        new PlannedLot.Planning(
            ++lotsPlanned, false, before.plannedAt(), now, readyAt, before.replans() + 1));
  }

  /** For a lot that is about to be sent for. */
  PlannedLot appendDispatched(Lot lot, long admittedAt, long readyAt) {
    return add(
        lot, new PlannedLot.Planning(++lotsPlanned, false, admittedAt, clock.now(), readyAt, 0));
  }

  /** Takes back the lots that have not been sent for, in order. */
  public List<PlannedLot> recall() {
    List<PlannedLot> recalled = order.unsent();
    line.forget(PlannedLot::isUnsent);
    order.dropUnsent();
    lotsPlanned -= recalled.size();
    waiting.removeFirst(waiting.size());
    List<Long> unfilled = isJustRecalled() ? List.copyOf(placesFilledSince) : List.of();
    recalledAt = clock.now();
    placesFilledSince.clear();
    recalled.forEach(planned -> placesFilledSince.add(planned.readyAt()));
    placesFilledSince.addAll(unfilled);
    return recalled;
  }

  /** Replanning changes which lot is in a place, but not how long a port has been wanted for it. */
  private long readyAt(Lot lot) {
    if (isJustRecalled() && !placesFilledSince.isEmpty()) {
      return placesFilledSince.remove();
    }
    lastReadyAt = Math.max(lastReadyAt, Math.max(clock.now(), lot.release()));
    return lastReadyAt;
  }

  private void append(Lot lot, PlannedLot.Planning planning) {
    add(lot, planning);
    afterAppend.run();
  }

  private PlannedLot add(Lot lot, PlannedLot.Planning planning) {
    PlannedLot planned = new PlannedLot(lot, stepper, context.times(), planning);
    waiting.add(lot);
    order.append(planned.round());
    // A stepper that has yet to arrive must not start a mask change, which would hold the mask.
    if (clock.now() >= stepper.availableFrom()) {
      line.serve();
    }
    return planned;
  }

  void halt() {
    haltedAt = clock.now();
  }

  void resume() {
    recalledAt = isJustRecalled() ? clock.now() : recalledAt;
    haltedAt = Long.MAX_VALUE;
  }

  /** Time in which the stepper is halted does not count. */
  private boolean isJustRecalled() {
    return recalledAt == clock.now() || recalledAt >= haltedAt;
  }
}
