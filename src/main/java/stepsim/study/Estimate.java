package stepsim.study;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** A mean over replications, with its 95% interval if there were at least two. */
public record Estimate(double mean, Optional<Interval> interval) {
  private static final double UPPER_TAIL = 0.025;

  /** Student's t interval for the true mean. */
  public record Interval(double low, double high) {
    public double halfWidth() {
      return (high - low) / 2;
    }
  }

  /** From one value per replication, of which there must be at least one. */
  static Estimate of(double... values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    int count = values.length;
    if (count == 1) {
      return new Estimate(mean, Optional.empty());
    }
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double standardError = Math.sqrt(squares / (count - 1) / count);
    double half =
        TDistribution.of(count - 1).inverseSurvivalProbability(UPPER_TAIL) * standardError;
    return new Estimate(mean, Optional.of(new Interval(mean - half, mean + half)));
  }

  /** For a measure that a replication may lack. */
  static Optional<Estimate> ofAny(double... values) {
    return values.length == 0 ? Optional.empty() : Optional.of(of(values));
  }

  /** Drops the part of the interval where the true mean cannot lie. */
  Estimate within(double least, double most) {
    return new Estimate(
        mean,
        interval.map(wide -> new Interval(Math.max(least, wide.low), Math.min(most, wide.high))));
  }
}
