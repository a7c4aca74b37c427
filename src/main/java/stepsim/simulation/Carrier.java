package stepsim.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Stepper;
import stepsim.model.WaferState;
import stepsim.random.WaferTimes;

/** A planned lot on its way through one stepper. */
final class Carrier implements Journey {
  private static final Wafer[] NONE = {};

  private final Lot lot;
  private final Stepper stepper;
  private final WaferTimes.OfLot times;
  private final Planning planning;
  private Wafer[] wafers = NONE;
  private int wafersBack;
  private LotOnPort.Phase phase = LotOnPort.Phase.LOADING;
  private long phaseSince;
  private long departedAt;
  private long dockedAt;
  private long returnedAt;

  /** How the lot came to be in its stepper's queue. */
  record Planning(int position, boolean topUp, long plannedAt, long readyAt) {}

  Carrier(Lot lot, Stepper stepper, WaferTimes.OfLot times, Planning planning) {
    this.lot = lot;
    this.stepper = stepper;
    this.times = times;
    this.planning = planning;
  }

  /** Wafers are made when first needed, so that a long backlog takes little memory. */
  Wafer wafer(int index, int stations) {
    if (wafers.length == 0) {
      wafers = new Wafer[lot.wafers()];
      Arrays.setAll(wafers, i -> new Wafer(this, i, stations));
    }
    return wafers[index];
  }

  long timeOf(Wafer wafer, int stage) {
    return times.time(wafer.index, stage);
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
    if (wafers.length == 0) {
      WaferState inCarrier = new WaferState(0, WaferState.Step.WAITING, 0);
      unfinished.addAll(Collections.nCopies(lot.wafers(), inCarrier));
    }
    for (Wafer wafer : wafers) {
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
