package stepsim.analysis.report;

import stepsim.input.Resources;

/** Which stepsim this is. */
public final class Version {
  private Version() {}

  /** As in "stepsim 0.1.0". */
  public static String text() {
    return "stepsim " + Resources.text(Version.class, "version.txt").strip();
  }
}
