package stepsim.analysis.calibrate.fitting;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A process time as a distribution, with what shows how well that fits. Times are milliseconds.
 *
 * @param parameters as a scenario lists them; a Weibull shape is no time
 * @param meanError the standard error of the mean
 * @param pValue of the Kolmogorov-Smirnov test; absent where no curve was fitted
 * @param curve the log's and the fit's quantiles, at even steps
 */
public record FittedTime(
    Family family,
    List<Double> parameters,
    double mean,
    double meanError,
    OptionalDouble pValue,
    List<Quantiles> curve) {
  /** Named as in a scenario. */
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

  /** The times that this share of the processes does not exceed. */
  public record Quantiles(double share, double logged, double fitted) {}

  static FittedTime fixed(double time) {
    return new FittedTime(Family.FIXED, List.of(time), time, 0, OptionalDouble.empty(), List.of());
  }
}
