package stepsim.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/** The statistical check that the tests share. */
public final class Samples {
  /** How often a right program would fail one check, were the seeds chosen afresh. */
  public static final double FALSE_ALARM_RATE = 0.001;

  private Samples() {}

  /**
   * A two-sided t test on independent values. It also fails if it is too blunt to see an error of
   * the given share of the expected value.
   */
  public static void assertMean(double[] values, double expected, double sharpness) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
    double quantile =
        TDistribution.of(values.length - 1).inverseSurvivalProbability(FALSE_ALARM_RATE / 2);
    double margin = quantile * Math.sqrt(squares / (values.length - 1) / values.length);
    assertThat(margin).as("margin of the test").isLessThan(sharpness * Math.abs(expected));
    assertThat(mean).isCloseTo(expected, within(margin));
  }
}
