package stepsim.scheduler.auto;

import stepsim.scheduler.cost.PlanScore;

/**
 * Says when a search may stop before its budget ends.
 *
 * @param lowerBound No plan has a shorter makespan than this.
 * @param slack A gain of up to this many milliseconds is not worth looking for.
 * @param cost A cost at or below this one is good enough.
 */
record Goal(long lowerBound, long slack, double cost) {

  boolean isMetBy(long makespan) {
    return makespan <= lowerBound + slack;
  }

  boolean isMetByCost(double reached) {
    return PlanScore.compareCosts(reached, cost) <= 0;
  }

  /**
   * Returns whether another round is unlikely to gain as much as the slack, if the last round
   * gained {@code gainOverNext} times as much as the next one would.
   */
  boolean isStalledAt(long gain, int gainOverNext) {
    return gain < gainOverNext * slack;
  }
}
