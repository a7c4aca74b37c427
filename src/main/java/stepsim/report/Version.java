package stepsim.report;

/** Which stepsim this is. */
public final class Version {
  private Version() {}

  /** As in "stepsim 0.1.0". */
  public static String text() {
    return "stepsim " + Html.resource("version.txt").strip();
  }
}
