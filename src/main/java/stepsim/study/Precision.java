package stepsim.study;

import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * A request to add replications until confidence intervals are narrow enough. Replications are
 * added in rounds whose sizes depend on the results alone, so the outcome is the same with any
 * number of threads.
 *
 * @param target the greatest acceptable half-width as a share of the mean, such as 0.01 for 1%
 * @param cap the most replications that may be run
 */
public record Precision(double target, int cap) {
  /**
   * The first round has at least this many replications, unless the cap is lower. An interval from
   * fewer is too often narrow by luck. The value was set by judgement.
   */
  public static final int LEAST_REPLICATIONS = 5;

  @Internal
  public int firstRound(Scenario scenario) {
    return Math.min(cap, Math.max(LEAST_REPLICATIONS, scenario.replications()));
  }

  /**
   * Returns the total number of replications to have after the next round, which is {@code done}
   * once the target or the cap is reached. A half-width shrinks with the square root of the
   * replications, so 10 replications at 1.2% call for 15 to reach 1%. A round at most doubles the
   * total.
   *
   * @param reached the half-width so far, as a share of the mean
   */
  @Internal
  public int nextRound(int done, double reached) {
    double needed = Math.ceil(done * Math.pow(reached / target, 2));
    return reached <= target
        ? done
        : (int) Math.min(Math.min(cap, 2.0 * done), Math.max(done + 2, needed));
  }
}
