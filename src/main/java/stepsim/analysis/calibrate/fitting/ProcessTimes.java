package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import stepsim.measure.statistics.Robust;

/**
 * Estimates the distribution of a process time from stays of which some were blocked. A blocked
 * stay shows only that the process took no longer than the stay. Leaving such stays out would
 * favour slow wafers, which are blocked less often. So each blocked stay passes its weight on to
 * the shorter times. This is the Kaplan-Meier estimate, worked from the longest time downwards.
 *
 * <p>For example, take exact times of 10, 20 and 30 s and a blocked stay of 25 s. The 30 keeps its
 * weight of 1/4, and the 10 and the 20 get 3/8 each.
 */
final class ProcessTimes {
  private static final OutlierParameters OUTLIERS = OutlierParameters.DEFAULT;

  /** Holds the possible times in ascending order. */
  private final double[] values;

  /** Holds the cumulative share of the processes, up to and including each of the values. */
  private final double[] shares;

  /**
   * Makes the estimate from at least one stay.
   *
   * @param exact the lengths of the stays that were not blocked
   * @param atMost the lengths of the blocked stays, which are upper bounds
   */
  ProcessTimes(double[] exact, double[] atMost) {
    double[] known = Arrays.stream(exact).sorted().toArray();
    double[] bounds = Arrays.stream(atMost).sorted().toArray();
    // A bound below every exact time has no shorter time to take its weight, so it counts as exact.
    double least =
        known.length == 0 ? Robust.quantile(bounds, OUTLIERS.allBlockedQuantile()) + 1 : known[0];
    values =
        DoubleStream.concat(
                Arrays.stream(bounds).filter(bound -> bound < least), Arrays.stream(known))
            .toArray();
    int takenAsExact = values.length - known.length;
    shares = new double[values.length];
    double share = 1;
    int boundsBelow = bounds.length;
    for (int i = values.length - 1; i >= 0; i--) {
      while (boundsBelow > takenAsExact && bounds[boundsBelow - 1] > values[i]) {
        boundsBelow--;
      }
      shares[i] = share;
      share -= share / (i + 1 + boundsBelow - takenAsExact);
    }
  }

  double quantile(double share) {
    int index = Arrays.binarySearch(shares, share);
    return values[Math.min(values.length - 1, index < 0 ? -index - 1 : index)];
  }

  double mean() {
    return expect(value -> value);
  }

  double standardDeviation() {
    double mean = mean();
    return Math.sqrt(expect(value -> (value - mean) * (value - mean)));
  }

  /**
   * Returns a test that accepts every time but the outliers. A time within {@code leastDistance} of
   * the median is always accepted.
   */
  DoublePredicate usual(double leastDistance) {
    double median = quantile(0.5);
    double least = Math.max(leastDistance, OUTLIERS.leastShareOfMedian() * median);
    double low = median - Math.max(least, OUTLIERS.decileFactor() * (median - quantile(0.1)));
    double high = median + Math.max(least, OUTLIERS.decileFactor() * (quantile(0.9) - median));
    return value -> low <= value && value <= high;
  }

  /** Returns the expected value of a function of the process time. */
  private double expect(DoubleUnaryOperator figure) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += (shares[i] - (i == 0 ? 0 : shares[i - 1])) * figure.applyAsDouble(values[i]);
    }
    return sum;
  }
}
