package stepsim.analysis.calibrate.log;

import java.util.List;

/**
 * Lists the kinds of log, each with its required and its optional columns. A row of a wafer history
 * is one stay, a row of an event log is the start or the end of a stay, and a row of a lot history
 * is one lot's visit to a tool.
 */
public enum LogShape {
  WAFER_HISTORY(
      "a wafer history",
      List.of("wafer", "stage", "in", "out"),
      List.of("chamber", "lot", "tool", "mask", "setup", "recipe", "day")),
  EVENT_LOG(
      "an event log",
      List.of("wafer", "stage", "time", "event"),
      List.of("chamber", "lot", "tool", "mask", "setup", "recipe", "day")),
  LOT_HISTORY(
      "a lot history",
      List.of("lot", "wafers", "in", "out"),
      List.of("tool", "mask", "release", "recipe", "day"));

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> required;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> optional;

  LogShape(String words, List<String> required, List<String> optional) {
    this.words = words;
    this.required = required;
    this.optional = optional;
  }

  public String words() {
    return words;
  }

  List<String> required() {
    return required;
  }

  boolean uses(String field) {
    return required.contains(field) || optional.contains(field);
  }
}
