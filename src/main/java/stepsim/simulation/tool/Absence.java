package stepsim.simulation.tool;

import java.util.OptionalInt;
import stepsim.model.Fleet;
import stepsim.model.Outage;
import stepsim.simulation.event.Clock;
import stepsim.simulation.stops.Haltable;

/** Keeps a stepper halted from the start of the run until it arrives. */
final class Absence extends Clock.Alarm {
  private final long availableFrom;
  private final Haltable stepper;
  private final Line line;
  private boolean lasts;

  /** An arrival takes the turn of a restart, so maintenance that is due at once comes first. */
  Absence(Clock clock, long availableFrom, Haltable stepper, Line line) {
    super(clock, Clock.Turn.RESTART);
    this.availableFrom = availableFrom;
    this.stepper = stepper;
    this.line = line;
    lasts = availableFrom > 0;
    if (lasts) {
      stepper.halt();
      if (availableFrom < Fleet.NEVER) {
        setIn(availableFrom);
      }
    }
  }

  boolean lasts() {
    return lasts;
  }

  Outage observe() {
    return new Outage(
        Outage.Kind.NOT_ARRIVED, OptionalInt.empty(), false, now(), availableFrom - now());
  }

  @Override
  public void ring() {
    lasts = false;
    line.serve();
    stepper.resume();
  }
}
