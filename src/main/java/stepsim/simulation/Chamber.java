package stepsim.simulation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import stepsim.model.WaferState;

/** Room for one wafer. Its alarm goes off when the wafer's process ends. */
final class Chamber extends Clock.Alarm implements Visit {
  private final Station station;
  private final int index;

  // The station's, kept at hand because listeners ask for them at every visit.
  private final int stepper;
  private final int stage;
  private final boolean bufferPlace;

  private @Nullable Wafer wafer;
  private long reservedAt;
  private long readyAt;
  private long startedAt;
  private long finishedAt;

  Chamber(Clock clock, Station station, Station.Spec spec, int index) {
    super(clock, Clock.Turn.ORDINARY);
    this.station = station;
    this.index = index;
    stepper = spec.stepper();
    stage = spec.stage();
    bufferPlace = spec.buffer();
  }

  /** The wafer that is in the chamber, or that it is reserved for. */
  Wafer occupant() {
    return requireNonNull(wafer);
  }

  void reserveFor(Wafer next) {
    wafer = next;
    reservedAt = now();
  }

  /** The chamber can take its wafer from now on. */
  void open() {
    readyAt = now();
    station.offer(this);
  }

  void process(long time) {
    startedAt = now();
    setIn(time);
  }

  @Override
  void ring() {
    finishedAt = now();
    station.passOn(this);
  }

  void vacate() {
    station.takeBack(this);
  }

  WaferState observeWafer() {
    if (isBufferPlace()) {
      return new WaferState(stage(), WaferState.Step.WAITING, 0);
    }
    if (isSet()) {
      return new WaferState(stage(), WaferState.Step.PROCESSING, now() - startedAt);
    }
    return new WaferState(stage(), WaferState.Step.BLOCKED, 0);
  }

  @Override
  public Journey journey() {
    return occupant().carrier;
  }

  @Override
  public int stepper() {
    return stepper;
  }

  @Override
  public int wafer() {
    return occupant().index;
  }

  @Override
  public int stage() {
    return stage;
  }

  @Override
  public boolean isBufferPlace() {
    return bufferPlace;
  }

  @Override
  public int chamber() {
    return index;
  }

  @Override
  public long reservedAt() {
    return reservedAt;
  }

  @Override
  public long readyAt() {
    return readyAt;
  }

  @Override
  public long startedAt() {
    return startedAt;
  }

  @Override
  public long finishedAt() {
    return finishedAt;
  }

  @Override
  public long leftAt() {
    return now();
  }
}
