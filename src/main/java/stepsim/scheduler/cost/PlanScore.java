package stepsim.scheduler.cost;

/**
 * Says how good a plan, or a part of a plan, is. The lower cost wins, and at equal costs the
 * shorter makespan wins.
 */
public record PlanScore(double cost, long makespan) implements Comparable<PlanScore> {

  public static final PlanScore OF_NO_LOTS = new PlanScore(0, 0);

  public static final PlanScore WORST = new PlanScore(Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  /**
   * Comparisons round away this many of a cost's last bits, because those bits depend on the order
   * in which the cost was added up. About twelve decimal digits remain.
   */
  private static final int NOISY_BITS = 12;

  /**
   * Compares two costs of 0 or more like {@link Double#compare}, after rounding their last bits.
   */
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

  /** Returns by how much this score is worse: in cost or, if the costs are equal, in makespan. */
  public double excessOver(PlanScore other) {
    return compareCosts(cost, other.cost) == 0
        ? (double) (makespan - other.makespan)
        : cost - other.cost;
  }

  /** Combines the scores of different steppers: the costs add up, and the later finish counts. */
  public PlanScore and(PlanScore other) {
    return new PlanScore(cost + other.cost, Math.max(makespan, other.makespan));
  }

  private static long rounded(double cost) {
    long bits = Double.doubleToLongBits(Math.abs(cost));
    return (bits + (1L << (NOISY_BITS - 1))) >> NOISY_BITS;
  }
}
