package stepsim.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Stepper;
import stepsim.model.WaferState;
import stepsim.random.WaferTimes;

/** A planned lot on its way through one stepper. */
final class Carrier implements Journey {

  private final Lot lot;
  private final Stepper stepper;
  private final WaferTimes times;
  private final Planning planning;
  private @Nullable Wafer firstWafer;
  private int wafersBack;
  private LotOnPort.Phase phase = LotOnPort.Phase.LOADING;
  private long phaseSince;
  private long departedAt;
  private long dockedAt;
  private long returnedAt;

  /** How the lot came to be in its stepper's queue. */
  record Planning(int position, boolean topUp, long plannedAt, long readyAt) {}

  Carrier(Lot lot, Stepper stepper, WaferTimes times, Planning planning) {
    this.lot = lot;
    this.stepper = stepper;
    this.times = times;
    this.planning = planning;
  }

  /** Wafers are made when first needed, so that a long backlog takes little memory. */
  Wafer firstWafer(int stations) {
    if (firstWafer == null) {
      long[][] drawn = times.of(lot, stepper);
      for (int index = drawn.length - 1; index >= 0; index--) {
        firstWafer = new Wafer(this, index, drawn[index], firstWafer, stations);
      }
    }
    return requireNonNull(firstWafer);
  }

  void depart(long now) {
    departedAt = now;
    phaseSince = now;
  }

  void dock(long now) {
    dockedAt = now;
    phase = LotOnPort.Phase.DOCKED;
  }

  /** Takes a finished wafer back, and says whether that was the last. */
  boolean takeBack(Wafer wafer) {
    wafer.finished = true;
    wafersBack++;
    return wafersBack == lot.wafers();
  }

  void undock(long now) {
    phase = LotOnPort.Phase.UNLOADING;
    phaseSince = now;
  }

  void arriveInStocker(long now) {
    returnedAt = now;
  }

  LotOnPort observe(long now) {
    List<WaferState> unfinished = new ArrayList<>();
    if (firstWafer == null) {
      WaferState inCarrier = new WaferState(0, WaferState.Step.WAITING, 0);
      unfinished.addAll(Collections.nCopies(lot.wafers(), inCarrier));
    }
    for (Wafer wafer = firstWafer; wafer != null; wafer = wafer.follower) {
      if (!wafer.finished) {
        unfinished.add(wafer.observe());
      }
    }
    long elapsed = phase == LotOnPort.Phase.DOCKED ? 0 : now - phaseSince;
    return new LotOnPort(lot, phase, elapsed, unfinished);
  }

  @Override
  public Lot lot() {
    return lot;
  }

  @Override
  public Stepper stepper() {
    return stepper;
  }

  @Override
  public int position() {
    return planning.position();
  }

  @Override
  public boolean isTopUp() {
    return planning.topUp();
  }

  @Override
  public long plannedAt() {
    return planning.plannedAt();
  }

  @Override
  public long readyAt() {
    return planning.readyAt();
  }

  @Override
  public long departedAt() {
    return departedAt;
  }

  @Override
  public long dockedAt() {
    return dockedAt;
  }

  @Override
  public long returnedAt() {
    return returnedAt;
  }
}
