package stepsim.simulation.tool;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Stepper;
import stepsim.random.WaferTimes;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Journey;

/** A planned lot on its way through one stepper. */
public final class PlannedLot implements Journey {
  private final Lot lot;
  private final Stepper stepper;
  private final WaferTimes times;
  private final Planning planning;
  private final int stations;
  private Round round;
  private LotOnPort.Phase phase = LotOnPort.Phase.LOADING;
  private Clock.@Nullable Alarm move;
  private long readyAt;
  private long portTakenAt = -1;
  private long departedAt;
  private long dockedAt;
  private long returnedAt;

  /**
   * How the lot came to be in its stepper's queue.
   *
   * @param replans how often it has been taken back at a boundary
   */
  public record Planning(
      int position, boolean topUp, long plannedAt, long queuedAt, long readyAt, int replans) {}

  public PlannedLot(Lot lot, Stepper stepper, WaferTimes times, Planning planning, int stations) {
    this.lot = lot;
    this.stepper = stepper;
    this.times = times;
    this.planning = planning;
    readyAt = planning.readyAt();
    this.stations = stations;
    int[] wafers = new int[lot.wafers()];
    Arrays.setAll(wafers, index -> index);
    round = new Round(this, 0, wafers, stations);
  }

  long[][] waferTimes() {
    return times.of(lot, stepper);
  }

  public int replans() {
    return planning.replans();
  }

  /** The one under way, or yet to start. */
  public Round round() {
    return round;
  }

  public Round goRoundAgain(int[] wafers) {
    round = new Round(this, round.number + 1, wafers, stations);
    return round;
  }

  /** It stays true after the lot is back. */
  boolean hasPort() {
    return portTakenAt >= 0;
  }

  public void takePort(long now, Clock.Alarm load) {
    portTakenAt = now;
    round.start(readyAt(), now);
    move = load;
  }

  /** It has passed a lot that was ready sooner, and so ends the wait that was that lot's. */
  public void tradePlacesWith(PlannedLot passed) {
    long own = readyAt;
    readyAt = passed.readyAt;
    passed.readyAt = own;
    round.start(readyAt, portTakenAt);
    passed.round.start(own, passed.portTakenAt);
  }

  public void depart(long now) {
    departedAt = now;
  }

  public void dock(long now) {
    dockedAt = now;
    phase = LotOnPort.Phase.DOCKED;
    move = null;
  }

  public void undock(Clock.Alarm unload) {
    phase = LotOnPort.Phase.UNLOADING;
    move = unload;
  }

  public void arriveInStocker(long now) {
    returnedAt = now;
  }

  public boolean isLoading() {
    return phase == LotOnPort.Phase.LOADING;
  }

  public LotOnPort observe() {
    return new LotOnPort(lot, phase, move == null ? 0 : move.elapsed(), round.observeUnfinished());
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
  public long queuedAt() {
    return planning.queuedAt();
  }

  @Override
  public long readyAt() {
    return readyAt;
  }

  @Override
  public long portTakenAt() {
    return portTakenAt;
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
