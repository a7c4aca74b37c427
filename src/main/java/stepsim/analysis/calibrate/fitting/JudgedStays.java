package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import stepsim.analysis.calibrate.log.StageStays;

/** The stays of one stage, each of which is exact, blocked or of no use for the fit. */
final class JudgedStays {
  final StageStays stage;
  private final BitSet exact = new BitSet();
  private final BitSet blocked = new BitSet();
  private final float[] slacks;

  JudgedStays(StageStays stage, int wafers) {
    this.stage = stage;
    slacks = new float[wafers];
  }

  /** A stay is blocked if its slack is 0 or more: see {@link #limit}. */
  void add(int wafer, double slack) {
    (slack < 0 ? exact : blocked).set(wafer);
    slacks[wafer] = (float) slack;
  }

  void leaveOut(IntPredicate wafers) {
    for (BitSet stays : List.of(exact, blocked)) {
      Arrays.stream(stays.stream().filter(wafers).toArray()).forEach(stays::clear);
    }
  }

  boolean isExact(int wafer) {
    return exact.get(wafer);
  }

  boolean isBlocked(int wafer) {
    return blocked.get(wafer);
  }

  /** Returns the longest stay that would still have been taken for blocked. */
  double limit(int wafer) {
    return stage.length(wafer) + (double) slacks[wafer];
  }
}
