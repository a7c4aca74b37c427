package stepsim.analysis.calibrate.fitting;

/**
 * The values that a log allows for a fitted time, in milliseconds. That is the 95% interval of the
 * mean where the log shows the time itself. Where it shows only that the time is at most so long,
 * the range starts at 0.
 */
public record Range(double low, double high) {
  /** So many standard errors to each side make a 95% interval. */
  static final double STANDARD_ERRORS = 1.96;

  public static Range around(double mean, double standardError) {
    double half = STANDARD_ERRORS * standardError;
    return new Range(Math.max(0, mean - half), mean + half);
  }

  public static Range upTo(double most) {
    return new Range(0, most);
  }

  /** Returns the standard error that would give an interval of this width. */
  public double standardError() {
    return (high - low) / (2 * STANDARD_ERRORS);
  }

  Range plus(double time) {
    return new Range(Math.max(0, low + time), Math.max(0, high + time));
  }
}
