package stepsim.emulator;

import stepsim.model.Lot;
import stepsim.model.Tool;

/** A lot, boiled down to what the inner loop reads. */
@SuppressWarnings("ArrayRecordComponent")
record Job(int wafers, int mask, int family, long release, long[] stepTimes) {
  static int familyOf(Lot lot, Tool tool, Numbering<String> families) {
    return tool.needsSetups() && lot.setup().isPresent()
        ? families.of(lot.setup().get())
        : Frontier.NO_FAMILY;
  }
}
