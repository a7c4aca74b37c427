package stepsim.model;

import java.util.List;

/** The steppers on offer to a scheduler, as they are at the given time. */
public record FabState(long time, List<StepperState> steppers) {
  public FabState {
    steppers = List.copyOf(steppers);
  }

  public static FabState empty(Fleet fleet) {
    return new FabState(0, fleet.steppers().stream().map(StepperState::empty).toList());
  }
}
