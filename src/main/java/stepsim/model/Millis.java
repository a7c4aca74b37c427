package stepsim.model;

/** Units of the clock, which counts whole milliseconds. */
public final class Millis {
  public static final long SECOND = 1_000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  private Millis() {}

  public static double toMinutes(double millis) {
    return millis / MINUTE;
  }

  public static double toHours(double millis) {
    return millis / HOUR;
  }
}
