package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The steppers on offer to a scheduler, as they are at the given time. */
public record FabState(long time, List<StepperState> steppers) {
  public FabState {
    steppers = List.copyOf(steppers);
  }

  /** At time 0, with no lots, and with any maintenance that begins then. */
  public static FabState empty(Fleet fleet) {
    return new FabState(
        0, fleet.steppers().stream().map(one -> atStart(one, fleet.turnOf(one))).toList());
  }

  private static StepperState atStart(Stepper stepper, int turn) {
    List<Outage> outages = new ArrayList<>();
    for (Maintenance plan : stepper.tool().stops().maintenance()) {
      if (plan instanceof Maintenance.ByCalendar dates
          && dates.first() + turn * dates.stagger() == 0) {
        outages.add(
            new Outage(
                Outage.Kind.MAINTENANCE, OptionalInt.empty(), false, 0, plan.time().planned()));
      }
    }
    return new StepperState(
        stepper, Optional.empty(), OptionalLong.empty(), List.of(), List.of(), outages);
  }
}
