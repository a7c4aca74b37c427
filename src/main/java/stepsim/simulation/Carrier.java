package stepsim.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Stepper;
import stepsim.random.WaferTimes;

/** A planned lot on its way through one stepper. */
final class Carrier implements Journey {
  private final Lot lot;
  private final Stepper stepper;
  private final WaferTimes times;
  private final Planning planning;
  private final int stations;
  private Round round;
  private LotOnPort.Phase phase = LotOnPort.Phase.LOADING;
  private @Nullable Move move;
  private long portTakenAt = -1;
  private long departedAt;
  private long dockedAt;
  private long returnedAt;

  /**
   * How the lot came to be in its stepper's queue.
   *
   * @param replans how often it has been taken back at a boundary
   */
  record Planning(
      int position, boolean topUp, long plannedAt, long queuedAt, long readyAt, int replans) {}

  Carrier(Lot lot, Stepper stepper, WaferTimes times, Planning planning, int stations) {
    this.lot = lot;
    this.stepper = stepper;
    this.times = times;
    this.planning = planning;
    this.stations = stations;
    int[] wafers = new int[lot.wafers()];
    Arrays.setAll(wafers, index -> index);
    round = new Round(this, 0, wafers, stations);
  }

  long[][] waferTimes() {
    return times.of(lot, stepper);
  }

  int replans() {
    return planning.replans();
  }

  /** The one under way, or yet to start. */
  Round round() {
    return round;
  }

  Round goRoundAgain(int[] wafers) {
    round = new Round(this, round.number + 1, wafers, stations);
    return round;
  }

  /** It stays true after the lot is back. */
  boolean hasPort() {
    return portTakenAt >= 0;
  }

  void takePort(long now, Move load) {
    portTakenAt = now;
    round.start(readyAt(), now);
    move = load;
  }

  void depart(long now) {
    departedAt = now;
  }

  void dock(long now) {
    dockedAt = now;
    phase = LotOnPort.Phase.DOCKED;
    move = null;
  }

  void undock(Move unload) {
    phase = LotOnPort.Phase.UNLOADING;
    move = unload;
  }

  void arriveInStocker(long now) {
    returnedAt = now;
  }

  boolean isLoading() {
    return phase == LotOnPort.Phase.LOADING;
  }

  /** Absent while it is docked. */
  Optional<Move> move() {
    return Optional.ofNullable(move);
  }

  LotOnPort observe() {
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
    return planning.readyAt();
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
