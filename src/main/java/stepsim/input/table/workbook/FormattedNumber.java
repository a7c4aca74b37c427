package stepsim.input.table.workbook;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.input.table.time.Unit;

/**
 * A number under the section of a format that applies to it. No digit is rounded away, since two
 * lots or times that only look alike must stay apart.
 */
final class FormattedNumber {
  /** What formats for accounts add, and what sets a unit apart. */
  private static final Pattern DECORATION =
      Pattern.compile("^[\\h\\p{Sc}()\\[\\]+-]+|[\\h\\p{Sc}()\\[\\]+-]+$");

  private static final Pattern GROUPING = Pattern.compile("[\\h']*");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}|\\p{Lo}");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private final FormatSection section;
  private final int firstDigit;
  private final int lastDigit;

  /** The powers of ten by which the number shown is greater than the one stored. */
  private final int shift;

  private final String before;
  private final String after;

  /** Whether text stands among the digits, as in 0":"00, so that they are not one number. */
  private final boolean isBrokenUp;

  FormattedNumber(FormatSection section) {
    this.section = section;
    int size = section.codes().length();
    int first = size;
    int last = size - 1;
    for (int i = size - 1; i >= 0; i--) {
      if (section.isDigitAt(i)) {
        last = first == size ? i : last;
        first = i;
      }
    }
    firstDigit = first;
    lastDigit = last;
    shift = (section.has('%') ? 2 : 0) - 3 * section.scalingCommas();
    before = bare(section.literals(0, first));
    after = bare(section.literals(last + 1, size));
    isBrokenUp =
        !GROUPING.matcher(section.literals(first, last + 1)).matches()
            || DIGIT.matcher(after).lookingAt();
  }

  /** As 0;-0;; and #.## do. */
  boolean hidesZero() {
    return !section.has('0')
        && !section.has(FormatSection.ALL_DIGITS)
        && section.literals(0, section.codes().length()).isBlank();
  }

  /** For a name, as in LOT0012. */
  String asShown(BigDecimal stored) {
    BigDecimal number = stored.movePointRight(shift);
    if (section.rewritesDigits()) {
      return digits(number);
    }
    String shown = TextFile.trim(picture(digits(number.abs())));
    if (shown.isEmpty()) {
      return digits(stored);
    }
    boolean showsSign = shown.startsWith("-") || shown.endsWith(")");
    boolean lacksSign = number.signum() < 0 && hasDigits() && !showsSign;
    return lacksSign ? "-" + shown : shown;
  }

  /** For a count. A word such as pcs is dropped, but not a unit of time. */
  String asCount(BigDecimal stored) {
    return amount(stored, Value.timeUnit(after).isPresent());
  }

  /** For a time. Any word may bear on its unit, so none is dropped. */
  String asTime(BigDecimal stored) {
    boolean isUnitAlone = Unit.isOne(after) && !WORD.matcher(before).find();
    return before.isEmpty() || isUnitAlone ? amount(stored, !after.isEmpty()) : asShown(stored);
  }

  private String amount(BigDecimal stored, boolean withUnit) {
    if (isBrokenUp) {
      return asShown(stored);
    }
    if (isMultiple()) {
      return digits(stored);
    }
    String number = digits(stored.movePointRight(shift)) + (section.has('%') ? "%" : "");
    return withUnit ? number + " " + after : number;
  }

  /** As in 1.5k, which is 1500 again. */
  private boolean isMultiple() {
    return (shift == -3 && after.equalsIgnoreCase("k")) || (shift == -6 && after.equals("M"));
  }

  private boolean hasDigits() {
    return firstDigit <= lastDigit;
  }

  private String picture(String digits) {
    String[] shown = new String[section.codes().length()];
    for (int i = 0; i < shown.length; i++) {
      shown[i] =
          switch (section.codes().charAt(i)) {
            case FormatSection.ALL_DIGITS -> digits;
            case FormatSection.LITERAL, '%', '.', '0' -> section.pieces().get(i);
            default -> "";
          };
    }
    if (hasDigits() && !section.has(FormatSection.ALL_DIGITS)) {
      String[] sides = (digits + ".").split("\\.", -1);
      int point = section.has('.') ? section.codes().indexOf('.') : lastDigit + 1;
      placeWhole(shown, sides[0].equals("0") ? "" : sides[0], point);
      placeDecimals(shown, sides[1], point);
    }
    return String.join("", shown);
  }

  /** From the point to the left. The first place takes all that are left over. */
  private void placeWhole(String[] shown, String whole, int point) {
    int left = whole.length();
    for (int i = point - 1; i >= 0 && left > 0; i--) {
      if (section.isDigitAt(i)) {
        shown[i] = whole.substring(--left, left + 1);
      }
    }
    int first = Math.min(firstDigit, point);
    shown[first] = whole.substring(0, left) + shown[first];
  }

  private void placeDecimals(String[] shown, String decimals, int point) {
    int placed = 0;
    for (int i = point + 1; i < shown.length && placed < decimals.length(); i++) {
      if (section.isDigitAt(i)) {
        shown[i] = decimals.substring(placed, ++placed);
      }
    }
    if (section.has('.')) {
      shown[Math.max(lastDigit, point)] += decimals.substring(placed);
      if (decimals.isEmpty() && section.codes().indexOf('0', point) < 0) {
        shown[point] = shown[point].replace(".", "");
      }
    } else if (!decimals.isEmpty()) {
      shown[lastDigit] += "." + decimals;
    }
  }

  private static String bare(String literals) {
    return DECORATION.matcher(literals).replaceAll("");
  }

  private static String digits(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
