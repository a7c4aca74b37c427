package stepsim.emulator;

import stepsim.model.Lot;
import stepsim.model.Tool;

/**
 * Holds what the recursion needs to know of a lot, as plain numbers that are quick to read. The
 * release is on the stepper's {@link UpTime} clock, and the times are those of one wafer at each
 * step.
 */
@SuppressWarnings("ArrayRecordComponent")
record Job(int wafers, int mask, int family, long release, long[] stepTimes, VisitedSteps visited) {
  /**
   * Returns the number of the lot's set-up family, or none if the lot or the tool needs no set-up.
   */
  static int familyOf(Lot lot, Tool tool, Numbering<String> families) {
    return tool.needsSetups() && lot.setup().isPresent()
        ? families.of(lot.setup().get())
        : Frontier.NO_FAMILY;
  }
}
