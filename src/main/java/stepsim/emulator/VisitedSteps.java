package stepsim.emulator;

/**
 * Lists the {@link Steps} that a lot's wafers visit, in order. A <em>visit</em> is a position in
 * that list, so a lot that skips step 1 of three has the visits 0 and 1, at the steps 0 and 2.
 *
 * @param steps This gives the step of each visit.
 * @param blocks This says, for each visit, whether a wafer must stay where it is until the visit
 *     starts. Before the first visit, the wafer is in its carrier.
 * @param inTrack So many visits lie in the track, which must be empty for a set-up. A wafer leaves
 *     the track when it moves on from the last of them or, if there are none, from its carrier.
 * @param skipsAny If false, the wafers visit every step, and the quicker passes apply.
 */
@SuppressWarnings("ArrayRecordComponent")
record VisitedSteps(int[] steps, boolean[] blocks, int inTrack, boolean skipsAny) {
  /** This stands in place of {@link #inTrack} where nobody asks when a wafer leaves the track. */
  static final int NOT_COUNTED = -1;

  int count() {
    return steps.length;
  }

  /** Returns the first visit at or behind the step. */
  int firstFrom(int step) {
    int visit = 0;
    while (steps[visit] < step) {
      visit++;
    }
    return visit;
  }

  /** Returns the visits on a {@link Track#reversed} track. Blocking stays between the same two. */
  VisitedSteps reversed(int lastStep) {
    int[] backwards = new int[count()];
    boolean[] blocksBackwards = new boolean[count()];
    for (int visit = 0; visit < count(); visit++) {
      backwards[visit] = lastStep - steps[count() - 1 - visit];
      blocksBackwards[visit] = visit > 0 && blocks[count() - visit];
    }
    return new VisitedSteps(backwards, blocksBackwards, NOT_COUNTED, skipsAny);
  }
}
