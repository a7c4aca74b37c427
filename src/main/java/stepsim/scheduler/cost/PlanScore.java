package stepsim.scheduler.cost;

/**
 * How good a plan, or a part of one, is. Lower is better: first the cost, and then the makespan.
 */
public record PlanScore(double cost, long makespan) implements Comparable<PlanScore> {

  public static final PlanScore OF_NO_LOTS = new PlanScore(0, 0);

  public static final PlanScore WORST = new PlanScore(Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  /** So many of a cost's last bits depend on the order in which it was added up. */
  private static final int NOISY_BITS = 12;

  /** As {@link Double#compare}, for costs of 0 or more that may differ by rounding alone. */
  public static int compareCosts(double one, double other) {
    return Long.compare(rounded(one), rounded(other));
  }

  @Override
  public int compareTo(PlanScore other) {
    int byCost = compareCosts(cost, other.cost);
    return byCost == 0 ? Long.compare(makespan, other.makespan) : byCost;
  }

  public boolean isBetterThan(PlanScore other) {
    return compareTo(other) < 0;
  }

  /** By how much it is worse: in cost or, at the same cost, in makespan. */
  public double excessOver(PlanScore other) {
    return compareCosts(cost, other.cost) == 0
        ? (double) (makespan - other.makespan)
        : cost - other.cost;
  }

  /** Together with the lots of other steppers. */
  public PlanScore and(PlanScore other) {
    return new PlanScore(cost + other.cost, Math.max(makespan, other.makespan));
  }

  private static long rounded(double cost) {
    long bits = Double.doubleToLongBits(Math.abs(cost));
    return (bits + (1L << (NOISY_BITS - 1))) >> NOISY_BITS;
  }
}
