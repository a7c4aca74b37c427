package stepsim.scheduler.auto;

import stepsim.scheduler.cost.PlanScore;

/**
 * When a search may stop before its budget ends.
 *
 * @param slack a gain of up to so many milliseconds is not worth looking for
 * @param cost one that is low enough
 */
record Goal(long lowerBound, long slack, double cost) {

  boolean isMetBy(long makespan) {
    return makespan <= lowerBound + slack;
  }

  boolean isMetByCost(double reached) {
    return PlanScore.compareCosts(reached, cost) <= 0;
  }

  /** Whether a round that gained so much is a sign that a longer one would be wasted. */
  boolean isStalledAt(long gain, int gainOverNext) {
    return gain < gainOverNext * slack;
  }
}
