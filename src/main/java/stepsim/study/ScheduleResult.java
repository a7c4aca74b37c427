package stepsim.study;

/**
 * A plan for one batch from empty tools, and how much better any plan could be.
 *
 * @param times by the emulator
 * @param meetsStop whether a planned stop falls due before the last lot is back
 */
public record ScheduleResult(
    PlanResult times, long lowerBound, long evaluations, boolean meetsStop) {
  /** By the emulator's times and under the priorities. Never where a planned stop will upset it. */
  public boolean isOptimal() {
    return meetsBound() && !meetsStop;
  }

  public boolean meetsBound() {
    return times.makespan() == lowerBound;
  }

  /** The most that another plan could save, as a share of this makespan. */
  public double possibleGain() {
    return meetsBound() ? 0 : 1 - (double) lowerBound / times.makespan();
  }
}
