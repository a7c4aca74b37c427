package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import stepsim.support.Internal;

/** The steppers on offer to a scheduler, as they are at the given time. */
public record FabState(long time, List<StepperState> steppers) {
  public FabState {
    steppers = List.copyOf(steppers);
  }

  /** At time 0, with no lots, and with any maintenance that begins then. */
  @Internal
  public static FabState empty(Fleet fleet) {
    return new FabState(
        0, fleet.steppers().stream().map(one -> atStart(one, fleet.turnOf(one))).toList());
  }

  private static StepperState atStart(Stepper stepper, int turn) {
    List<Outage> outages =
        stepper.tool().stops().atTimeZero(turn).stream()
            .map(
                time ->
                    new Outage(
                        Outage.Kind.MAINTENANCE, OptionalInt.empty(), false, 0, time.planned()))
            .toList();
    return new StepperState(
        stepper,
        Optional.empty(),
        OptionalLong.empty(),
        TrackState.NEW,
        List.of(),
        List.of(),
        List.of(),
        outages);
  }
}
