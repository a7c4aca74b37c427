package stepsim.input;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, understood as one of the fields that a table can have.
 *
 * @param unit what follows the name, as in {@code Aligner (s)} or {@code release_min}; may be empty
 */
record Header(int column, String text, String field, String unit) {
  /** The start of the field that holds a stage's times. */
  static final String STAGE = "stage ";

  /** Stands for the unit where the rows around the heading may or may not give it. */
  static final String IN_DOUBT = "?";

  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v_.:*-]+");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(?s)(.*?)[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern TRAILING_UNIT = Pattern.compile("(?s)(.*)[\\h\\v_/-](\\p{L}+)");

  private static final Pattern COUNTING_UNIT =
      Pattern.compile("(?i)pcs?\\.?|pieces|ea|units?|wafers|wfrs?|qty|count|n|no\\.?|id|#|-");

  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)date(.?time)?|text|\\p{L}+/\\p{L}+[2²]?|°[cf]|%|[nuµ]m");
  private static final Pattern DATE_WORD = Pattern.compile("(?i)date|datum|日|yy");
  private static final Pattern UNIT_AMONG_WORDS =
      Pattern.compile("[(\\[]\\p{L}+[)\\]]|\\p{Lu}?\\p{Ll}{2,}|\\p{Lu}{2,}|秒");

  /** Drops what people vary freely: case, and the marks between words. */
  static String simplify(String name) {
    return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  static boolean isUnitOrEmpty(String cell) {
    String unit = withoutBrackets(cell);
    return unit.isEmpty()
        || Value.timeUnit(unit).isPresent()
        || COUNTING_UNIT.matcher(unit).matches()
        || OTHER_UNIT.matcher(unit).matches();
  }

  /** A unit in the heading itself stands. */
  Header withUnit(String other) {
    return unit.isEmpty() ? new Header(column, text, field, other) : this;
  }

  boolean isOfStage() {
    return field.startsWith(STAGE);
  }

  static String withoutBrackets(String cell) {
    return cell.replaceAll("[()\\[\\]]", "");
  }

  /** Whether its bare numbers may be Excel's count of days. */
  boolean saysDate() {
    return DATE_WORD.matcher(text).find();
  }

  /** The heading that a user named, with or without its unit. */
  static Optional<Header> chosen(int column, String text, String field, String wanted) {
    Matcher parts = nameAndUnit(text);
    String unit = parts == null ? unitAmongWords(text) : TextFile.trim(parts.group(2));
    boolean matches =
        simplify(text).equals(simplify(wanted))
            || (parts != null && simplify(parts.group(1)).equals(simplify(wanted)));
    return matches && !text.isEmpty()
        ? Optional.of(new Header(column, text, field, unit))
        : Optional.empty();
  }

  static Optional<Header> recognise(
      int column, String text, Map<String, String> vocabulary, Set<String> timeFields) {
    String whole = vocabulary.get(simplify(text));
    if (whole != null) {
      return Optional.of(new Header(column, text, whole, ""));
    }
    Matcher parts = nameAndUnit(text);
    if (parts == null) {
      return Optional.empty();
    }
    String unit = TextFile.trim(parts.group(2));
    // "Wafers (scrapped)" is some other column. On a time, an unknown unit is refused when read.
    return Optional.ofNullable(vocabulary.get(simplify(parts.group(1))))
        .filter(field -> timeFields.contains(field) || COUNTING_UNIT.matcher(unit).matches())
        .map(field -> new Header(column, text, field, unit));
  }

  /** As in ExposeTimeSec. A single letter counts only in brackets. */
  private static String unitAmongWords(String text) {
    return UNIT_AMONG_WORDS
        .matcher(text)
        .results()
        .map(found -> withoutBrackets(found.group()))
        .filter(word -> Value.timeUnit(word).isPresent())
        .findFirst()
        .orElse("");
  }

  private static @Nullable Matcher nameAndUnit(String heading) {
    if (heading.length() > 2 * Limits.NAME_LENGTH) {
      return null;
    }
    String text = heading.replace('（', '(').replace('）', ')');
    Matcher bracketed = BRACKETED_UNIT.matcher(text);
    if (bracketed.matches()) {
      return bracketed;
    }
    Matcher trailing = TRAILING_UNIT.matcher(text);
    return trailing.matches() && Value.timeUnit(trailing.group(2)).isPresent() ? trailing : null;
  }
}
