package stepsim.simulation;

import stepsim.model.Tool;

/** A lot's way from the stocker to its port, or back. Its time runs only while it has a vehicle. */
final class Move extends Clock.Alarm {
  private final Listener listener;
  private final Vehicles vehicles;
  private final Carrier carrier;
  private final Runnable atStart;
  private final Runnable atEnd;
  private long calledAt;
  private long startedAt = -1;
  private boolean driving;

  Move(Context context, Vehicles vehicles, Carrier carrier, Runnable atStart, Runnable atEnd) {
    super(context.clock(), Clock.Turn.ORDINARY);
    listener = context.listener();
    this.vehicles = vehicles;
    this.carrier = carrier;
    this.atStart = atStart;
    this.atEnd = atEnd;
  }

  void begin(long time) {
    calledAt = now();
    hold();
    setIn(time);
    callVehicle();
  }

  void callVehicle() {
    vehicles.call(this);
  }

  void drive() {
    driving = true;
    if (startedAt < 0) {
      startedAt = now();
      atStart.run();
    }
    release();
  }

  int stepper() {
    return carrier.stepper().number();
  }

  boolean loadsUnlimitedPorts() {
    return carrier.isLoading() && carrier.stepper().tool().ports() == Tool.UNLIMITED;
  }

  boolean isDriving() {
    return driving;
  }

  /** Its stepper has halted. The vehicle is not kept from the others for as long as that lasts. */
  void interrupt() {
    if (driving) {
      driving = false;
      hold();
      vehicles.giveBack();
    } else {
      vehicles.cancel(this);
    }
  }

  @Override
  void ring() {
    listener.transported(
        new Trip(carrier, carrier.isLoading(), calledAt, startedAt, elapsed(), now()));
    vehicles.giveBack();
    atEnd.run();
  }
}
