package stepsim.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Standard error, as far as progress is concerned.
 *
 * @param isInteractive whether a person watches it, so that a line can be drawn over
 */
record Terminal(PrintWriter err, boolean isInteractive, boolean hasColour) {
  /** Java cannot tell whether standard error is a terminal, so the launchers say. */
  static Terminal of(
      PrintWriter err, @Nullable String launcherSays, Map<String, String> environment) {
    boolean attached = launcherSays == null ? hasConsole() : Boolean.parseBoolean(launcherSays);
    return new Terminal(
        err,
        attached && !"dumb".equals(environment.get("TERM")),
        environment.getOrDefault("NO_COLOR", "").isEmpty() && environment.containsKey("TERM"));
  }

  static Terminal piped(PrintWriter err) {
    return new Terminal(err, false, false);
  }

  /** From Java 22 on there may be a console without a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return Runtime.version().feature() < 22 && System.console() != null;
  }
}
