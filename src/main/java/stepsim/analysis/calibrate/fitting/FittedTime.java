package stepsim.analysis.calibrate.fitting;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Describes a process time as a distribution, with the figures that show how well the distribution
 * fits. Times are in milliseconds.
 *
 * @param parameters the parameters in the order in which a scenario lists them; all are times,
 *     except for a Weibull shape
 * @param range the values that the log allows for the mean
 * @param pValue the p-value of the Kolmogorov-Smirnov test, which a fixed or empirical time lacks
 * @param curve the quantiles of the log and of the fit at even steps, for a plot
 */
public record FittedTime(
    Family family,
    List<Double> parameters,
    double mean,
    Range range,
    OptionalDouble pValue,
    List<Quantiles> curve) {
  /** Lists the families of distribution, under the names that a scenario uses. */
  public enum Family {
    FIXED,
    EXPONENTIAL,
    NORMAL,
    LOGNORMAL,
    GAMMA,
    WEIBULL,
    UNIFORM,
    EMPIRICAL
  }

  /**
   * Holds the time that the given share of the processes do not exceed, in the log and in the fit.
   */
  public record Quantiles(double share, double logged, double fitted) {}

  public static FittedTime fixed(double time, Range range) {
    return new FittedTime(
        Family.FIXED, List.of(time), time, range, OptionalDouble.empty(), List.of());
  }

  /** Says whether a scenario would have the same text for both times. */
  public boolean isSameAs(FittedTime other) {
    return family == other.family && parameters.equals(other.parameters);
  }

  FittedTime within(Range other) {
    return new FittedTime(family, parameters, mean, other, pValue, curve);
  }
}
