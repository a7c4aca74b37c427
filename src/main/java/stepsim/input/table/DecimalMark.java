package stepsim.input.table;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Value;
import stepsim.input.table.sheet.Digits;

/** Settles whether a table writes one and a half as 1.5 or as 1,5, from the numbers in it. */
final class DecimalMark {
  private static final int LONGEST = 80;
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([+-]?[\\d.,]+)([eE][-+]?\\d+|\\h*\\p{L}[\\p{L}/ ]*|)");

  /** Such as 1,250: a little over one, or well over a thousand. */
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern ONE_MARK = Pattern.compile("[+-]?\\d*[.,]\\d+");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?\\d{1,3}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{3})+(,\\d+)?");

  private static final Pattern SPACED_GROUPS =
      Pattern.compile("[+-]?\\d{1,3}([\\h']\\d{3})+([.,]\\d+)?");

  private final Set<Character> shown = new HashSet<>();
  private final Optional<Character> usual;

  DecimalMark(Optional<Character> usual) {
    this.usual = usual;
  }

  /** The same value, written with a decimal point and no grouping. */
  Value normalise(Value value) {
    if (hasNoMark(value.text())) {
      return value;
    }
    Matcher parts = NUMBER_AND_UNIT.matcher(withoutSpacedGroups(value.text()));
    if (!parts.matches()) {
      return value;
    }
    String number = parts.group(1);
    Optional<Character> mark =
        EITHER_WAY.matcher(number).matches() ? Optional.of(settle(value)) : markOf(number);
    String plain = mark.map(decimal -> withPoint(number, decimal)).orElse(number);
    return new Value(value.origin(), value.label(), plain + parts.group(2));
  }

  private static String withPoint(String number, char decimalMark) {
    return decimalMark == '.' ? number.replace(",", "") : number.replace(".", "").replace(',', '.');
  }

  private static String withoutSpacedGroups(String text) {
    return SPACED_GROUPS.matcher(text).matches() ? text.replaceAll("[\\h']", "") : text;
  }

  /** It must hear of every number before it reads any. */
  void learnFrom(String text) {
    if (hasNoMark(text)) {
      return;
    }
    Matcher parts = NUMBER_AND_UNIT.matcher(text);
    if (parts.matches() && !EITHER_WAY.matcher(parts.group(1)).matches()) {
      markOf(parts.group(1)).ifPresent(shown::add);
    }
  }

  /** Most cells are plain counts or times of day, and a very long one is no number. */
  private static boolean hasNoMark(String text) {
    return text.length() > LONGEST || text.indexOf(':') >= 0 || Digits.only(text);
  }

  private char settle(Value value) {
    boolean comma = value.text().contains(",");
    if (shown.size() == 1) {
      char mark = shown.iterator().next();
      // A point is never dropped as grouping: cells typed by hand mix the marks too often.
      if (mark == '.' || comma) {
        return mark;
      }
    } else if (!comma && !(shown.isEmpty() && usual.equals(Optional.of(',')))) {
      return '.';
    } else if (comma && shown.isEmpty() && usual.isPresent()) {
      return usual.get();
    }
    throw value.but(
        "the file does not settle whether that mark is decimal or groups thousands. Add a fourth"
            + " decimal, or remove the mark");
  }

  private static Optional<Character> markOf(String number) {
    if (ONE_MARK.matcher(number).matches()) {
      return Optional.of(number.contains(",") ? ',' : '.');
    }
    if (COMMA_GROUPS.matcher(number).matches()) {
      return Optional.of('.');
    }
    return POINT_GROUPS.matcher(number).matches() ? Optional.of(',') : Optional.empty();
  }
}
