package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.model.Goal;

/**
 * Whether a design meets its goal.
 *
 * @param conditions one for each figure that the goal limits, and one for the load if the supply
 *     has a rate
 * @param fallsBehind whether the fleet surely cannot keep up, so that it meets no goal
 * @param firstMissedAt the start of the first period with a mean beyond its limit, in milliseconds;
 *     empty unless the demand or the fleet changes
 * @param doubt why the goal is not called met although every interval is within its limit
 */
public record GoalCheck(
    Outcome outcome,
    List<Condition> conditions,
    boolean fallsBehind,
    Optional<Long> firstMissedAt,
    Optional<Doubt> doubt) {

  /** What the replications say of the goal. */
  public enum Outcome {
    MET,
    MISSED,
    UNDECIDED
  }

  /** Something that the intervals do not cover. */
  public enum Doubt {
    /** The replications met too few long failures. */
    FEW_FAILURES,
    /** The runs started empty, and were too short for the queue to reach its usual length. */
    SHORT_RUN,
    /** The fleet may not keep up. */
    AT_LIMIT
  }

  /**
   * One figure against its limit.
   *
   * @param value where the demand or the fleet changes, that of the worst period
   * @param periodFrom the start of that period, in milliseconds
   */
  public record Condition(
      Goal.Figure figure, double limit, Estimate value, Optional<Long> periodFrom) {
    /** A limit of 0 counts as this much, so that it can be divided by. */
    private static final double LEAST_LIMIT = 1e-9;

    /**
     * Returns by what share of the limit the mean is above it, which is negative if the mean is
     * below.
     */
    public double excess() {
      return (value.mean() - limit) / Math.max(limit, LEAST_LIMIT);
    }
  }

  public GoalCheck {
    conditions = List.copyOf(conditions);
  }

  /** Returns the condition that is furthest beyond its limit or, if none is, nearest to it. */
  public Optional<Condition> tightest() {
    return conditions.stream().max(Comparator.comparingDouble(Condition::excess));
  }

  public Optional<Condition> conditionOn(Goal.Figure figure) {
    return conditions.stream().filter(one -> one.figure() == figure).findAny();
  }
}
