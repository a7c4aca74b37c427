package stepsim.measure.statistics;

import java.util.Arrays;
import java.util.Optional;
import stepsim.study.Estimate;

/**
 * Finds where a figure crosses 0 on the straight line through two designs, with Fieller's (1954)
 * interval. Positions count from 0 at the first design to 1 at the second. If the figure is -3 at
 * the first and 1 at the second, it crosses at 0.75.
 */
public final class Crossing {
  private Crossing() {}

  /**
   * Returns the position, or nothing if the figure does not rise. The interval has no ends if the
   * rise could be chance.
   *
   * @param first the figure in each of at least two replications
   * @param second the same replications of the other design
   * @param standardErrors how many standard errors the interval is to reach to each side
   */
  public static Optional<Estimate> of(double[] first, double[] second, double standardErrors) {
    double[] rises = new double[first.length];
    Arrays.setAll(rises, index -> second[index] - first[index]);
    double start = mean(first);
    double rise = mean(rises);
    if (rise <= 0) {
      return Optional.empty();
    }
    // The interval holds each position t at which start + t * rise cannot be told from 0. Its ends
    // solve a quadratic equation.
    double weight = standardErrors * standardErrors / first.length;
    double square = rise * rise - weight * covariance(rises, rises);
    double halfLinear = start * rise - weight * covariance(first, rises);
    double constant = start * start - weight * covariance(first, first);
    double root = Math.sqrt(Math.max(0, halfLinear * halfLinear - square * constant));
    Estimate.Interval interval =
        square > 0
            ? new Estimate.Interval((-halfLinear - root) / square, (-halfLinear + root) / square)
            : new Estimate.Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return Optional.of(new Estimate(-start / rise, Optional.of(interval)));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double covariance(double[] one, double[] other) {
    double meanOfOne = mean(one);
    double meanOfOther = mean(other);
    double sum = 0;
    for (int index = 0; index < one.length; index++) {
      sum += (one[index] - meanOfOne) * (other[index] - meanOfOther);
    }
    return sum / (one.length - 1);
  }
}
