package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Limits;
import stepsim.input.table.time.Zone;

/**
 * One section of a number format.
 *
 * @param codes a character for each of its pieces: Excel's own in lower case, or one named below
 * @param pieces what each shows if it is taken as text
 * @param time what it shows of a date or time, if it is for those
 */
record FormatSection(String codes, List<String> pieces, Time time) {
  /** As Excel writes it in several languages. */
  static final String GENERAL = "general|standard|g/通用格式|g/標準|g/표준";

  static final char LITERAL = '"';
  static final char ALL_DIGITS = 'G';

  private static final char EXPONENT = 'E';
  private static final char ELAPSED = '[';

  private static final Pattern WORD_FOR_GENERAL = Pattern.compile(GENERAL);
  private static final Pattern ELAPSED_UNIT = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^\\]-]*).*");
  private static final Pattern FRACTION = Pattern.compile("[^/]*[0#?]/[0#?1-9][^/]*");
  private static final Pattern SCALING = Pattern.compile("[0#?.](,+)(?=\\.|[^0#?]*$)");
  private static final Pattern TIME_CODE = Pattern.compile("[ymdhs]");
  private static final Pattern PART_OF_SECOND = Pattern.compile("(?<=s)[.,]0+");
  private static final Pattern REST_OF_CLOCK = Pattern.compile("(?i)^([.,]0+)?\\h*(am/pm|a/p)?");
  private static final Pattern DIGIT = Pattern.compile("[0#?G]");

  /** How a section shows a count of days. */
  enum Time {
    NONE,
    DATE,
    DATE_AND_CLOCK,
    /** Whole days are not shown. */
    CLOCK,
    /** Hours, minutes or seconds run on, or days are shown without a month. */
    ELAPSED
  }

  static FormatSection of(List<String> tokens) {
    StringBuilder codes = new StringBuilder();
    List<String> pieces = new ArrayList<>();
    for (String token : tokens) {
      String lower = token.toLowerCase(Locale.ROOT);
      if (ELAPSED_UNIT.matcher(lower).matches()) {
        codes.append(ELAPSED).append(lower.charAt(1));
        pieces.addAll(List.of("", token));
      } else {
        codes.append(code(lower));
        pieces.add(piece(token));
      }
    }
    Time time = time(codes.toString());
    String meant = time == Time.NONE ? ofNumber(codes.toString()) : codes.toString();
    return new FormatSection(meant, pieces, time);
  }

  boolean has(char code) {
    return codes.indexOf(code) >= 0;
  }

  /** Such as 1 1/2 or 1.5E+00, which are other ways to write the same number. */
  boolean rewritesDigits() {
    return has('/') || has(EXPONENT);
  }

  boolean isDigitAt(int index) {
    return "0#?G".indexOf(codes.charAt(index)) >= 0;
  }

  /** A comma after the digits shows thousands, and two show millions. */
  int scalingCommas() {
    return has(',') ? SCALING.matcher(codes).results().mapToInt(c -> c.group(1).length()).sum() : 0;
  }

  /** The text that it adds between two of its pieces. */
  String literals(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(codes.charAt(i) == LITERAL ? pieces.get(i) : "");
    }
    return text.toString();
  }

  /** The time zone that it shows after a time, as hh:mm" UTC" does. */
  Optional<Zone> zone() {
    int end = TIME_CODE.matcher(codes).results().mapToInt(MatchResult::end).max().orElse(0);
    String rest = String.join("", pieces.subList(end, pieces.size()));
    return Zone.of(REST_OF_CLOCK.matcher(rest).replaceFirst("")).filter(Zone::saysAnything);
  }

  /** Of a section for text. */
  String around(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < codes.length() && shown.length() <= Limits.CELL_LENGTH; i++) {
      boolean isPlace = codes.charAt(i) == '@' || codes.charAt(i) == ALL_DIGITS;
      shown.append(isPlace ? text : pieces.get(i));
    }
    return shown.toString();
  }

  private static char code(String token) {
    if (WORD_FOR_GENERAL.matcher(token).matches()) {
      return ALL_DIGITS;
    }
    if (token.equals("e+") || token.equals("e-")) {
      return EXPONENT;
    }
    if (token.equals("e") || token.equals("b")) {
      return 'y'; // The year of an era, or of the Buddhist calendar.
    }
    boolean isCode = token.length() == 1 && "0123456789#?.,%/@ymdhs".contains(token);
    return isCode ? token.charAt(0) : LITERAL;
  }

  /** Colours, conditions, languages and padding show nothing. */
  private static String piece(String token) {
    Matcher currency = CURRENCY.matcher(token);
    if (currency.matches()) {
      return currency.group(1);
    }
    return switch (token.charAt(0)) {
      case '"' -> token.replace("\"", "");
      case '\\' -> token.substring(1);
      case '[', '_', '*' -> "";
      default -> token;
    };
  }

  /** Programs write formats such as 0.0 min without quotation marks, and mean no date by it. */
  private static Time time(String codes) {
    boolean hasDigits = DIGIT.matcher(PART_OF_SECOND.matcher(codes).replaceAll("")).find();
    if (!TIME_CODE.matcher(codes).find() || (hasDigits && !codes.contains("yy"))) {
      return Time.NONE;
    }
    if (codes.indexOf(ELAPSED) >= 0) {
      return Time.ELAPSED;
    }
    if (!codes.contains("h") && !codes.contains("s")) {
      return Time.DATE;
    }
    // An m is a month unless it follows hours or comes before seconds.
    String calendar = codes.replaceAll("h[^ydms]*m+|m+[^ydmh]*s", "");
    if (calendar.contains("y") || calendar.contains("m")) {
      return Time.DATE_AND_CLOCK;
    }
    return calendar.contains("d") ? Time.ELAPSED : Time.CLOCK;
  }

  /** Letters are text here, and so are marks that stand apart from the digits. */
  private static String ofNumber(String codes) {
    String literal = String.valueOf(LITERAL);
    String text = FRACTION.matcher(codes).matches() ? "[ymdhs]" : "[ymdhs/1-9]";
    return codes.replaceAll(text, literal).replaceAll("(?<=\")\\.(?![0#?])", literal);
  }
}
