package stepsim.measure.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Quantile;

/** Figures of a sample that a few wrong values do not move. */
public final class Robust {
  /** The standard deviation of a normal distribution, over its median absolute deviation. */
  private static final double SD_PER_MAD = 1.4826;

  private static final Quantile QUANTILE = Quantile.withDefaults().withCopy(true);

  private Robust() {}

  /** 0 for an empty sample. */
  public static double quantile(double[] values, double share) {
    return values.length == 0 ? 0 : QUANTILE.evaluate(values, share);
  }

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  public static double spread(double[] values) {
    double median = median(values);
    return SD_PER_MAD
        * median(Arrays.stream(values).map(value -> Math.abs(value - median)).toArray());
  }

  /** Those within a few spreads of the median, and at least within the given distance. */
  public static double[] core(double[] values, double leastDistance) {
    return near(values, median(values), Math.max(leastDistance, 4 * spread(values)));
  }

  public static double[] near(double[] values, double middle, double distance) {
    return Arrays.stream(values).filter(value -> Math.abs(value - middle) <= distance).toArray();
  }

  /** 0 for an empty sample. */
  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  public static double rootMeanSquare(double[] values) {
    return Math.sqrt(mean(Arrays.stream(values).map(value -> value * value).toArray()));
  }
}
