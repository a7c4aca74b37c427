package stepsim.measure.statistics;

import org.apache.commons.statistics.descriptive.Quantile;

/**
 * Percentiles that are always one of the values: the least that so many percent of them do not
 * exceed.
 */
public final class Percentile {
  private static final Quantile QUANTILE =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF1).withCopy(true);

  /** In binary, 7% of 100 values is a little more than 7 of them. */
  private static final double ROUNDING = 1e-12;

  private Percentile() {}

  /** There must be at least one value. */
  public static double of(double[] values, double percent) {
    return QUANTILE.evaluate(values, Math.max(0, Math.min(1, percent / 100 - ROUNDING)));
  }
}
