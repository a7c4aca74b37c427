package stepsim.scheduler;

import java.util.List;
import stepsim.model.Plan;
import stepsim.support.Internal;

/**
 * A scheduler's answer.
 *
 * @param predictedMakespan from the time of the fab state until the plan's last lot is back
 * @param lowerBound a makespan that the scheduler has proved no plan can beat; 0 if it tried no
 *     proof
 * @param evaluations how many plans were tried
 * @param finds the good plans that were met on the way, in any order
 * @param costBound the same proof for the cost under its objective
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

  /** From a scheduler that makes only one plan. */
  public Schedule(Plan plan, long predictedMakespan, long lowerBound, long evaluations) {
    this(plan, predictedMakespan, lowerBound, evaluations, List.of(), 0);
  }

  /** The best makespan that was known after so many evaluations. */
  public long bestAfter(long spent) {
    return finds.stream()
        .filter(find -> find.evaluations() <= spent)
        .mapToLong(Find::makespan)
        .min()
        .orElse(predictedMakespan);
  }
}
