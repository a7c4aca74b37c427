package stepsim.emulator;

import java.util.List;
import stepsim.model.Distribution;
import stepsim.model.EmulatorMode;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;

/**
 * Works out how long a lot takes if it never waits for anything but its own wafers: from being sent
 * for until it is back, alone on a stepper that has its mask mounted and its track set up.
 */
public final class RawProcessTime {
  private RawProcessTime() {}

  /** Returns each lot's milliseconds. Many lots at once cost far less each than one alone. */
  public static long[] of(List<Lot> lots, Stepper stepper) {
    Tool tool = stepper.tool();
    Tool withMaskMounted = tool.withHandling(tool.handling().withMaskChange(Distribution.zero()));
    // An empty stepper has no maintenance to come, and its first family needs no set-up.
    StepperState idle =
        StepperState.empty(new Stepper(stepper.number(), stepper.kind(), withMaskMounted));
    long allReleased = lots.stream().mapToLong(Lot::release).max().orElse(0);
    return new StepperEmulator(idle, allReleased, lots, EmulatorMode.TOOL, false).soonestReturns();
  }
}
