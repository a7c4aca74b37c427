package stepsim.analysis.calibrate.log;

import stepsim.input.table.sheet.Digits;
import stepsim.model.Millis;

/**
 * Holds a date as the start of its hour and the milliseconds since then. For example, 06:02:03
 * becomes 06:00:00 and 123,000. Parsing a date is slow and a log has many rows an hour, so each
 * hour is parsed only once. A text that cannot be split is kept whole, with a rest of 0.
 */
record HourAndRest(String hour, long rest) {
  private static final int MINUTES_AND_SECONDS = ":00:00".length();
  private static final int DIGITS_UP_TO_HOUR = "YYYYMMDDhh".length();
  private static final int DIGITS_UP_TO_SECOND = "YYYYMMDDhhmmss".length();
  private static final int DIGITS_OF_MILLIS = 3;

  static HourAndRest of(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return ofDigits(text);
    }
    boolean isClock =
        Digits.isAt(text, colon - 1)
            && isSixtieth(text, colon + 1)
            && text.startsWith(":", colon + 3)
            && isSixtieth(text, colon + 4);
    int fraction = colon + MINUTES_AND_SECONDS;
    int end = isClock ? endOfFraction(text, fraction) : fraction;
    if (!isClock || Digits.isAt(text, end) || text.startsWith(":", end)) {
      return new HourAndRest(text, 0);
    }
    long rest =
        sixtieth(text, colon + 1) * Millis.MINUTE + sixtieth(text, colon + 4) * Millis.SECOND;
    return new HourAndRest(
        text.substring(0, colon) + ":00:00" + text.substring(end),
        rest + millis(text, fraction + 1, end));
  }

  /** Splits YYYYMMDDhhmmss, which may be followed by hundredths or thousandths of a second. */
  private static HourAndRest ofDigits(String text) {
    int extra = text.length() - DIGITS_UP_TO_SECOND;
    boolean isClock =
        (extra == 0 || extra == 2 || extra == DIGITS_OF_MILLIS)
            && text.startsWith("20")
            && Digits.only(text)
            && isSixtieth(text, DIGITS_UP_TO_HOUR)
            && isSixtieth(text, DIGITS_UP_TO_HOUR + 2);
    if (!isClock) {
      return new HourAndRest(text, 0);
    }
    long rest =
        sixtieth(text, DIGITS_UP_TO_HOUR) * Millis.MINUTE
            + sixtieth(text, DIGITS_UP_TO_HOUR + 2) * Millis.SECOND;
    return new HourAndRest(
        text.substring(0, DIGITS_UP_TO_HOUR) + "0000",
        rest + millis(text, DIGITS_UP_TO_SECOND, text.length()));
  }

  private static int endOfFraction(String text, int mark) {
    boolean hasMark = text.startsWith(".", mark) || text.startsWith(",", mark);
    int end = mark + 1;
    while (hasMark && Digits.isAt(text, end)) {
      end++;
    }
    return end > mark + 1 ? end : mark;
  }

  /** Reads the digits after a second's decimal mark, rounded to milliseconds. */
  private static long millis(String text, int from, int until) {
    long tenths = 0;
    for (int place = from; place <= from + DIGITS_OF_MILLIS; place++) {
      tenths = 10 * tenths + (place < until ? text.charAt(place) - '0' : 0);
    }
    return (tenths + 5) / 10;
  }

  private static boolean isSixtieth(String text, int position) {
    return Digits.isAt(text, position)
        && text.charAt(position) < '6'
        && Digits.isAt(text, position + 1);
  }

  private static int sixtieth(String text, int position) {
    return 10 * (text.charAt(position) - '0') + text.charAt(position + 1) - '0';
  }
}
