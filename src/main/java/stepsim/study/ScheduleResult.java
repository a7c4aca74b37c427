package stepsim.study;

/**
 * A plan for one batch from empty tools, and how much better any plan could be.
 *
 * @param times by the emulator
 */
public record ScheduleResult(PlanResult times, long lowerBound, long evaluations) {
  public boolean isOptimal() {
    return times.makespan() == lowerBound;
  }

  /** The most that another plan could save, as a share of this makespan. */
  public double possibleGain() {
    return isOptimal() ? 0 : 1 - (double) lowerBound / times.makespan();
  }
}
