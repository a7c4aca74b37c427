package stepsim.scheduler;

import java.util.List;
import stepsim.model.Plan;
import stepsim.support.Internal;

/**
 * A scheduler's plan, with what the search learnt about the plan's quality.
 *
 * @param predictedMakespan the milliseconds from the time of the fab state until the plan's last
 *     lot is back
 * @param lowerBound a makespan that the scheduler has proved no plan can beat; 0 if it tried no
 *     proof
 * @param evaluations how many plans were tried
 * @param finds the good plans that were met on the way, in any order
 * @param costBound a cost under the scheduler's objective that it has proved no plan can beat; 0 if
 *     it tried no proof
 */
@Internal
public record Schedule(
    Plan plan,
    long predictedMakespan,
    long lowerBound,
    long evaluations,
    List<Find> finds,
    double costBound) {

  /** A makespan that a search had reached after so many evaluations. */
  public record Find(long evaluations, long makespan) {}

  /** Makes a schedule with no record of a search's progress, and no bound on the cost. */
  public Schedule(Plan plan, long predictedMakespan, long lowerBound, long evaluations) {
    this(plan, predictedMakespan, lowerBound, evaluations, List.of(), 0);
  }

  /**
   * Returns the best makespan that was known after the given number of evaluations. If none was
   * noted by then, the result is the plan's predicted makespan.
   */
  public long bestAfter(long spent) {
    return finds.stream()
        .filter(find -> find.evaluations() <= spent)
        .mapToLong(Find::makespan)
        .min()
        .orElse(predictedMakespan);
  }
}
