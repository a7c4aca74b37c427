package stepsim.output.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import stepsim.model.Millis;
import stepsim.study.Estimate;

/** Numbers and times as text, the same in every locale. */
public final class Figures {
  /** Far finer than a millisecond in minutes, and coarse enough to hide binary noise. */
  private static final int STORED_DECIMALS = 9;

  private static final int MOST_SHOWN_DECIMALS = 3;

  private Figures() {}

  /** For files. It always has a point, so that typed readers see a column as one type. */
  public static BigDecimal stored(double value) {
    BigDecimal rounded = rounded(value, STORED_DECIMALS).stripTrailingZeros();
    return rounded.setScale(Math.max(1, rounded.scale()));
  }

  public static BigDecimal storedMinutes(double millis) {
    return stored(Millis.toMinutes(millis));
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded(value, decimals));
  }

  public static String significant(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
  }

  public static String signed(double value, int decimals) {
    return (rounded(value, decimals).signum() > 0 ? "+" : "") + fixed(value, decimals);
  }

  /** With no trailing zeros. */
  public static String plain(double value) {
    return stored(value).stripTrailingZeros().toPlainString();
  }

  /** With every digit, so that it reads back as the same number. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Five decimals are enough to recover the millisecond. */
  public static String exactMinutes(double millis) {
    return rounded(Millis.toMinutes(millis), 5).stripTrailingZeros().toPlainString();
  }

  /** Exactly, and as a scenario would give it: a bare number is minutes. */
  public static String duration(long millis) {
    return duration(millis, "");
  }

  public static String durationWithUnit(long millis) {
    return duration(millis, " min");
  }

  /** Enough that the half-width is 3 to 30 in the last place; without one, four digits in all. */
  static int decimalsFor(Estimate estimate, double scale) {
    double half = scale * estimate.interval().map(Estimate.Interval::halfWidth).orElse(0.0);
    double size = Math.abs(scale * estimate.mean());
    if (half < 1e-9) {
      return size == 0 ? 0 : clamp(3 - (int) Math.floor(Math.log10(size)), 2);
    }
    return clamp(-(int) Math.floor(Math.log10(half / 3)), MOST_SHOWN_DECIMALS);
  }

  public static String count(long count, String noun) {
    return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String duration(long millis, String afterMinutes) {
    if (millis > 0 && millis % Millis.HOUR == 0) {
      return millis / Millis.HOUR + " h";
    }
    boolean exactInMinutes = millis % 3 == 0;
    return exactInMinutes
        ? exactMinutes((double) millis) + afterMinutes
        : plain(millis / 1000.0) + " s";
  }

  private static int clamp(int decimals, int most) {
    return Math.max(0, Math.min(most, decimals));
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** Names an instant of a run, such as "day 60". Days and hours count from 0 at the start. */
  public static String instant(long millis) {
    if (millis == 0) {
      return "the start";
    }
    return millis < 2 * Millis.DAY && millis % Millis.DAY != 0
        ? "hour " + plain(Math.round(100.0 * millis / Millis.HOUR) / 100.0)
        : "day " + days(millis);
  }

  /** Returns a time in days, with at most two decimals. */
  public static String days(long millis) {
    return plain(Math.round(100.0 * millis / Millis.DAY) / 100.0);
  }
}
