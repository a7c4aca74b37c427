package stepsim.study;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import stepsim.support.Internal;

/**
 * A mean over replications, with its 95% confidence interval. Both are in the unit of the measure.
 *
 * @param interval the confidence interval; empty if fewer than two replications gave a value
 */
public record Estimate(double mean, Optional<Interval> interval) {
  private static final double UPPER_TAIL = 0.025;

  /** A quantile is slow to find, and a run with many layers needs the same few again and again. */
  private static final Map<Integer, Double> QUANTILES_BY_COUNT = new ConcurrentHashMap<>();

  /** Student's t interval for the true mean. */
  public record Interval(double low, double high) {
    public double halfWidth() {
      return (high - low) / 2;
    }
  }

  /** Estimates the mean from one value per replication. There must be at least one value. */
  @Internal
  public static Estimate of(double... values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    int count = values.length;
    if (count == 1) {
      return new Estimate(mean, Optional.empty());
    }
    return around(mean, standardError(values), count);
  }

  /**
   * Builds the interval from a mean and its standard error, which must rest on at least two
   * replications.
   */
  @Internal
  public static Estimate around(double mean, double standardError, int count) {
    double quantile =
        QUANTILES_BY_COUNT.computeIfAbsent(
            count, values -> TDistribution.of(values - 1).inverseSurvivalProbability(UPPER_TAIL));
    double half = quantile * standardError;
    return new Estimate(mean, Optional.of(new Interval(mean - half, mean + half)));
  }

  /** Returns the standard error of the mean of the values. There must be at least two values. */
  @Internal
  public static double standardError(double... values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / (values.length - 1) / values.length);
  }

  /**
   * Says whether the mean is a number. The mean is NaN for a rate or a share that was measured over
   * no time at all.
   */
  public boolean isKnown() {
    return !Double.isNaN(mean);
  }

  /**
   * Estimates a rate or a share, and skips values that are not finite because they were measured
   * over no time. The mean is NaN if no value is left.
   */
  @Internal
  public static Estimate ofRates(double... values) {
    return ofAny(Arrays.stream(values).filter(Double::isFinite).toArray())
        .orElse(new Estimate(Double.NaN, Optional.empty()));
  }

  /**
   * Returns the interval's half-width as a share of the mean, such as 0.02 for 50 ± 1. The result
   * is infinite if there is no interval.
   */
  public double relativeHalfWidth() {
    double half = interval.map(Interval::halfWidth).orElse(Double.POSITIVE_INFINITY);
    return half == 0 ? 0 : half / Math.abs(mean);
  }

  /** Returns the estimate in another unit. The factor must not be negative. */
  @Internal
  public Estimate times(double factor) {
    return new Estimate(
        factor * mean,
        interval.map(range -> new Interval(factor * range.low, factor * range.high)));
  }

  @Internal
  public Estimate negated() {
    return new Estimate(-mean, interval.map(range -> new Interval(-range.high, -range.low)));
  }

  /**
   * Estimates a measure that a replication may lack. The result is empty if there are no values.
   */
  @Internal
  public static Optional<Estimate> ofAny(double... values) {
    return values.length == 0 ? Optional.empty() : Optional.of(of(values));
  }

  /** Drops the part of the interval where the true mean cannot lie. */
  @Internal
  public Estimate within(double least, double most) {
    return new Estimate(
        mean,
        interval.map(wide -> new Interval(Math.max(least, wide.low), Math.min(most, wide.high))));
  }
}
