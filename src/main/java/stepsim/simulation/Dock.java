package stepsim.simulation;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.random.WaferTimes;

/** One stepper's ports, with the planned lots that wait for them and the moves to and fro. */
final class Dock {
  private final Clock clock;
  private final Stepper stepper;
  private final Line line;
  private final Listener listener;
  private final Runnable afterReturn;
  private final Clock.Alarm nextRelease;
  private final Queue<Carrier> waiting = new ArrayDeque<>();
  private final Set<Carrier> onPorts = new LinkedHashSet<>();
  private int lotsPlanned;
  private long lastReadyAt;

  Dock(Clock clock, Stepper stepper, Listener listener, Runnable afterReturn) {
    this.clock = clock;
    this.stepper = stepper;
    this.listener = listener;
    this.afterReturn = afterReturn;
    line = new Line(clock, stepper, listener, this::takeBack);
    nextRelease = clock.alarm(Clock.Turn.ORDINARY, this::dispatch);
  }

  Stepper stepper() {
    return stepper;
  }

  Line line() {
    return line;
  }

  boolean hasPortAndNoLotForIt() {
    return hasFreePort() && waiting.isEmpty();
  }

  /** Puts a newly planned lot behind all that were planned before. */
  void append(Lot lot, WaferTimes times, boolean topUp) {
    lotsPlanned++;
    lastReadyAt = Math.max(lastReadyAt, Math.max(clock.now(), lot.release()));
    Carrier.Planning planning = new Carrier.Planning(lotsPlanned, topUp, clock.now(), lastReadyAt);
    Carrier carrier = new Carrier(lot, stepper, times, planning);
    waiting.add(carrier);
    line.expect(carrier);
    dispatch();
  }

  StepperState observe() {
    return new StepperState(
        stepper,
        line.maskChanger().mask(),
        line.maskChanger().changeElapsed(),
        onPorts.stream().map(carrier -> carrier.observe(clock.now())).toList(),
        waiting.stream().map(Carrier::lot).toList());
  }

  private boolean hasFreePort() {
    return onPorts.size() < stepper.tool().ports();
  }

  private void dispatch() {
    while (hasFreePort() && !waiting.isEmpty()) {
      long untilRelease = waiting.element().lot().release() - clock.now();
      if (untilRelease > 0) {
        if (!nextRelease.isSet()) {
          nextRelease.setIn(untilRelease);
        }
        return;
      }
      load(waiting.remove());
    }
  }

  private void load(Carrier carrier) {
    onPorts.add(carrier);
    carrier.depart(clock.now());
    listener.departed(carrier);
    clock.alarm(Clock.Turn.ORDINARY, () -> dock(carrier)).setIn(stepper.tool().load());
  }

  private void dock(Carrier carrier) {
    carrier.dock(clock.now());
    line.enter(carrier);
  }

  private void takeBack(Wafer wafer) {
    Carrier carrier = wafer.carrier;
    if (carrier.takeBack(wafer)) {
      carrier.undock(clock.now());
      clock.alarm(Clock.Turn.ORDINARY, () -> stow(carrier)).setIn(stepper.tool().unload());
    }
  }

  private void stow(Carrier carrier) {
    onPorts.remove(carrier);
    carrier.arriveInStocker(clock.now());
    listener.returned(carrier);
    dispatch();
    afterReturn.run();
  }
}
