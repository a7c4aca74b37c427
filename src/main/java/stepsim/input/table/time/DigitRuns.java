package stepsim.input.table.time;

import java.util.regex.Pattern;

/** Takes apart the clocks that are one run of digits, as tools write them under SECS. */
final class DigitRuns {
  private static final String MONTH_AND_DAY = "(?:0[1-9]|1[0-2])[0-3]\\d";

  /** Matches YYYYMMDDhhmmss, followed by hundredths or thousandths of a second. */
  private static final Pattern WITH_FRACTION =
      Pattern.compile("^(20\\d{6})(\\d{6})[.,]?(\\d{2,3})$");

  private static final Pattern WITH_FULL_YEAR =
      Pattern.compile("^(20\\d\\d" + MONTH_AND_DAY + ")(\\d{4}|\\d{6})$");

  /** Matches a year of two digits, or of three in Taiwan's calendar, and a time with seconds. */
  private static final Pattern WITH_SHORT_YEAR =
      Pattern.compile("^((?:1[01]|[0-3])\\d(?:0[1-9]|1[0-2])[0-3]\\d)[ t_-]?(\\d{6})$");

  private DigitRuns() {}

  /** Returns the text with a space between its date and its time, if it is such a clock. */
  static String spaced(String text) {
    if (!Character.isDigit(text.charAt(0)) || text.indexOf(':') >= 0) {
      return text;
    }
    String spaced = WITH_FRACTION.matcher(text).replaceFirst("$1 $2.$3");
    spaced = WITH_FULL_YEAR.matcher(spaced).replaceFirst("$1 $2");
    return WITH_SHORT_YEAR.matcher(spaced).replaceFirst("$1 $2");
  }
}
