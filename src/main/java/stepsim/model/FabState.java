package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import stepsim.support.Internal;

/**
 * The steppers that a scheduler may use, as they are at one instant.
 *
 * @param time that instant, in milliseconds from the start of the run
 */
public record FabState(long time, List<StepperState> steppers) {
  public FabState {
    steppers = List.copyOf(steppers);
  }

  /**
   * Returns the state at time 0. The steppers have no lots, but any maintenance that begins at time
   * 0 is under way, and the calendars show the maintenance to come.
   */
  @Internal
  public static FabState empty(Fleet fleet) {
    return new FabState(
        0,
        fleet.steppers().stream().map(one -> atStart(one, StopCalendar.of(one, fleet))).toList());
  }

  /** Returns the same state as a scheduler sees it that knows of no maintenance to come. */
  @Internal
  public FabState withoutCalendars() {
    return new FabState(time, steppers.stream().map(StepperState::withoutCalendar).toList());
  }

  private static StepperState atStart(Stepper stepper, StopCalendar calendar) {
    List<Outage> outages = new ArrayList<>();
    if (stepper.availableFrom() > 0) {
      outages.add(beginning(Outage.Kind.NOT_ARRIVED, stepper.availableFrom()));
    }
    for (PlannedStop stop : calendar.between(0, 1)) {
      outages.add(beginning(Outage.Kind.MAINTENANCE, stop.length().planned()));
    }
    return new StepperState(
        stepper,
        Optional.empty(),
        OptionalLong.empty(),
        TrackState.NEW,
        List.of(),
        List.of(),
        List.of(),
        outages,
        calendar);
  }

  private static Outage beginning(Outage.Kind kind, long length) {
    return new Outage(kind, OptionalInt.empty(), false, 0, length);
  }
}
