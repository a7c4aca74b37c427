package stepsim.input.table.time;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Value;
import stepsim.model.Millis;

/**
 * A length of time that is written with colons, as in 36:00:00 or "1 days 12:00:00".
 *
 * @param couldBeTimeOfDay false where it counts days, or its heading says that it is a length
 */
public record Elapsed(long millis, boolean couldBeTimeOfDay) {
  /** As a heading gives it. */
  public static final Pattern FORMAT =
      Pattern.compile("(?i)(?<![a-z])(?:\\[?(h)h?]?:mm?(:ss?)?|\\[?mm?]?:ss?)(?:\\.0+)?(?![a-z])");

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?:(?<days>\\d{1,4}) days?,? )?(?<first>\\d{1,5}):(?<second>[0-5]\\d)"
              + "(?::(?<third>[0-5]\\d))?(?<fraction>[.,]\\d{1,9})?");

  public static boolean isWritten(String text) {
    return WRITTEN.matcher(text).matches();
  }

  /**
   * Absent if the cell is not written so, or if nothing says what the two parts of 1:30 are.
   *
   * @param twoPartsAreHours what holds if the unit does not say
   */
  public static Optional<Elapsed> of(Value cell, String unit, boolean twoPartsAreHours) {
    Matcher parts = WRITTEN.matcher(cell.text());
    if (!parts.matches()) {
      return Optional.empty();
    }
    Matcher format = FORMAT.matcher(unit);
    boolean hasFormat = format.find();
    boolean inMinutes = hasFormat && format.group(1) == null;
    if (parts.group("third") != null && inMinutes && !parts.group("first").matches("0+")) {
      throw cell.but("its heading says mm:ss. Excel may have taken the minutes for hours");
    }
    boolean isClear = hasFormat ? format.group(2) == null : twoPartsAreHours;
    if (parts.group("third") == null && !isClear) {
      return Optional.empty();
    }
    boolean isLength =
        parts.group("days") != null || inMinutes || unit.matches("(?i).*(\\[h|elapsed).*");
    return Optional.of(new Elapsed(millis(cell, parts, inMinutes), !isLength));
  }

  private static long millis(Value cell, Matcher parts, boolean inMinutes) {
    boolean hasThird = parts.group("third") != null;
    long unit = inMinutes && !hasThird ? Millis.MINUTE : Millis.HOUR;
    long millis = Long.parseLong(parts.group("first")) * unit;
    millis += Long.parseLong(parts.group("second")) * unit / 60;
    millis += hasThird ? Long.parseLong(parts.group("third")) * Millis.SECOND : 0;
    millis += parts.group("days") == null ? 0 : Long.parseLong(parts.group("days")) * Millis.DAY;
    if (parts.group("fraction") != null) {
      String fraction = parts.group("fraction").replace(',', '.');
      millis += cell.part(fraction).duration(hasThird ? Millis.SECOND : unit / 60);
    }
    return cell.part(String.valueOf(millis)).duration(1);
  }
}
