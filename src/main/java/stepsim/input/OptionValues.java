package stepsim.input;

/** Reads command-line values as a scenario's would be read. */
public final class OptionValues {
  private OptionValues() {}

  /** In milliseconds, and above zero. */
  public static long duration(String option, String text) {
    return new Value(option + " " + text, "the time", TextFiles.trim(text)).positiveDuration();
  }
}
