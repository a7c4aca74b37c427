package stepsim.analysis.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Resources;

/** Which stepsim this is. */
public final class Version {
  private static final Pattern COMMIT = Pattern.compile("([0-9a-f]+)(-dirty)?");

  private Version() {}

  /** As in "stepsim 0.2.0 (commit 1a2b3c4)". */
  public static String text() {
    List<String> lines = Resources.text(Version.class, "version.txt").lines().toList();
    return text(lines.get(0), lines.get(1));
  }

  /** A build without git leaves a placeholder for the description, and so names no commit. */
  static String text(String number, String gitDescription) {
    Matcher commit = COMMIT.matcher(gitDescription);
    if (!commit.matches()) {
      return "stepsim " + number;
    }
    String changes = commit.group(2) == null ? "" : ", plus uncommitted changes";
    return "stepsim " + number + " (commit " + commit.group(1) + changes + ")";
  }
}
