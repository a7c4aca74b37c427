package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import stepsim.measure.statistics.Robust;

/**
 * The distribution of a process time, from stays of which some were blocked. Such a stay shows only
 * that the process took no longer. To leave it out would favour the slow wafers, which are blocked
 * less. So it hands its weight to the shorter times: Kaplan and Meier's estimate, from the top
 * down.
 */
final class ProcessTimes {
  /** A time is unusual beyond so many times the distance from the median to the outer tenth, */
  private static final double FENCE = 6;

  /** and this share of the median. */
  private static final double LEAST_FENCE = 0.25;

  /** Ascending. */
  private final double[] values;

  /** By value: the share that is no longer. */
  private final double[] shares;

  /** There must be some stay. */
  ProcessTimes(double[] exact, double[] atMost) {
    double[] known = Arrays.stream(exact).sorted().toArray();
    double[] bounds = Arrays.stream(atMost).sorted().toArray();
    // Bounds below every known time have nothing to hand their weight to.
    double least = known.length == 0 ? Robust.quantile(bounds, 0.05) + 1 : known[0];
    values =
        DoubleStream.concat(
                Arrays.stream(bounds).filter(bound -> bound < least), Arrays.stream(known))
            .toArray();
    int promoted = values.length - known.length;
    shares = new double[values.length];
    double share = 1;
    int boundsBelow = bounds.length;
    for (int i = values.length - 1; i >= 0; i--) {
      while (boundsBelow > promoted && bounds[boundsBelow - 1] > values[i]) {
        boundsBelow--;
      }
      shares[i] = share;
      share -= share / (i + 1 + boundsBelow - promoted);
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

  /** Which times are not unusually long or short. The slack is the least that is allowed. */
  DoublePredicate usual(double slack) {
    double median = quantile(0.5);
    double least = Math.max(slack, LEAST_FENCE * median);
    double low = median - Math.max(least, FENCE * (median - quantile(0.1)));
    double high = median + Math.max(least, FENCE * (quantile(0.9) - median));
    return value -> low <= value && value <= high;
  }

  private double expect(DoubleUnaryOperator figure) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += (shares[i] - (i == 0 ? 0 : shares[i - 1])) * figure.applyAsDouble(values[i]);
    }
    return sum;
  }
}
