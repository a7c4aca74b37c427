package stepsim.study;

import java.util.List;
import stepsim.support.Internal;

/**
 * A plan for one batch from empty tools, and how much better any plan could be.
 *
 * @param times by the emulator
 * @param lowerBound on the makespan, whatever the objective
 * @param meetsStop whether a stop that the times leave out is sure to fall due before the last lot
 *     is back: maintenance by wafer count, or a failure at a fixed time
 * @param objectiveValue the plan's makespan, weighted tardiness or mean cycle time in milliseconds,
 *     or the sum of the costs of a custom objective
 * @param objectiveBound no plan has a lower one
 */
public record ScheduleResult(
    PlanResult times,
    long lowerBound,
    long evaluations,
    boolean meetsStop,
    double objectiveValue,
    double objectiveBound) {
  /**
   * By the emulator's times and under the priorities. Never where a stop that they leave out will
   * upset it.
   */
  public boolean isOptimal() {
    return meetsBound() && !meetsStop;
  }

  /** That on its objective. */
  public boolean meetsBound() {
    return objectiveValue == objectiveBound;
  }

  /** The most that another plan could save, as a share of this one's objective. */
  public double possibleGain() {
    return meetsBound() ? 0 : 1 - objectiveBound / objectiveValue;
  }

  /** Returns what was ignored or guessed in the input, such as a column with an unknown heading. */
  public List<String> warnings() {
    return times.warnings();
  }

  @Internal
  public ScheduleResult withWarnings(List<String> aboutInput) {
    return new ScheduleResult(
        times.withWarnings(aboutInput),
        lowerBound,
        evaluations,
        meetsStop,
        objectiveValue,
        objectiveBound);
  }
}
