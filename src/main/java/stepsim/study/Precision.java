package stepsim.study;

import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * A wish for tight intervals. Replications are added in rounds whose sizes depend on the results
 * alone, so the outcome is the same with any number of threads.
 *
 * @param target the greatest half-width, as a share of the mean
 * @param cap the most replications that it may take
 */
public record Precision(double target, int cap) {
  /** An interval from fewer is too often tight by luck. */
  public static final int LEAST_REPLICATIONS = 5;

  @Internal
  public int firstRound(Scenario scenario) {
    return Math.min(cap, Math.max(LEAST_REPLICATIONS, scenario.replications()));
  }

  /** How many to have after the next round. It is the same number once no more are to come. */
  @Internal
  public int nextRound(int done, double reached) {
    double needed = Math.ceil(done * Math.pow(reached / target, 2));
    return reached <= target
        ? done
        : (int) Math.min(Math.min(cap, 2.0 * done), Math.max(done + 2, needed));
  }
}
