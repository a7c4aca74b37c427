package stepsim.input.table.header;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stepsim.input.Limits;
import stepsim.input.TextFile;
import stepsim.input.UnitWords;
import stepsim.input.Value;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.Unit;
import stepsim.input.table.time.Zone;
import stepsim.model.Millis;

/**
 * A column's heading, understood as one of the fields that a table can have.
 *
 * @param unit what follows the name, as in {@code Aligner (s)} or {@code due_utc}, and what the
 *     rows above and below add to that; may be empty
 */
public record Header(int column, String text, String field, String unit) {
  /** The start of the field that holds a stage's times. */
  public static final String STAGE = "stage ";

  private static final int WORDS_OF_UNIT = 10;

  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v_.:*-]+");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(?s)(.*?)[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern TRAILING_UNIT = Pattern.compile("(?s)(.*)[\\h\\v_/-](\\p{L}+)");
  private static final Pattern END_OF_WORD =
      Pattern.compile("(?<=[\\p{L}\\d])(?=[^\\p{L}\\d])|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

  private static final Pattern COUNTING_UNIT =
      Pattern.compile(
          "(?iu)(pcs?|pce|pieces?|ea|each|stk?|stück|units?|uom|einheit|wafers?|wfrs?|qty|count|n"
              + "|no|id)\\.?|[#片枚-]|[单單]位");

  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)date(.?time)?|text|\\p{L}+/\\p{L}+[2²]?|°[cf]|%|[nuµ]m|[dmy]{1,4}([-/.][dmy]{1,4}){2}.*");
  private static final Pattern DATE_WORD = Pattern.compile("(?i)date|datum|日|yy");

  /** Drops what people vary freely: case, and the marks between words. */
  public static String simplify(String name) {
    return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  public static boolean isUnitOrEmpty(String cell) {
    String unit = withoutBrackets(cell);
    return Missing.isMarkOrEmpty(unit)
        || (unit.length() <= Limits.NAME_LENGTH
            && (isCountingUnit(unit)
                || OTHER_UNIT.matcher(unit).matches()
                || Elapsed.FORMAT.matcher(unit).matches()
                || UnitWords.areUnit(unit)
                || Zone.of(unit).isPresent()));
  }

  public static boolean isCountingUnit(String text) {
    return COUNTING_UNIT.matcher(text).matches();
  }

  /** All that is said of a column's unit is kept, so that a disagreement is noticed. */
  Header withUnit(String other) {
    if (Missing.isMarkOrEmpty(other) || other.equals(unit)) {
      return this;
    }
    return new Header(column, text, field, unit.isEmpty() ? other : unit + ", " + other);
  }

  /** Whether both are for one field, and this is not the time of day for the other's date. */
  boolean isRivalOf(Header other) {
    boolean completes =
        other.saysDate()
            && !saysDate()
            && simplify(text).startsWith(simplify(other.text).replaceFirst("date.*", "time"));
    return field.equals(other.field) && !completes;
  }

  public boolean isOfStage() {
    return field.startsWith(STAGE);
  }

  static String withoutBrackets(String cell) {
    return cell.replaceAll("[()\\[\\]]", "");
  }

  /** Whether its bare numbers may be Excel's count of days. */
  public boolean saysDate() {
    return DATE_WORD.matcher(text).find();
  }

  /** The heading that a user named, with or without its unit. */
  public static Optional<Header> chosen(int column, String text, String field, String wanted) {
    Matcher parts = nameAndUnit(text);
    boolean matches =
        simplify(text).equals(simplify(wanted))
            || (parts != null && simplify(parts.group(1)).equals(simplify(wanted)));
    if (!matches || text.isEmpty()) {
      return Optional.empty();
    }
    Header header = new Header(column, text, field, "");
    String name = parts == null ? text : parts.group(1);
    if (parts != null
        && parts.pattern().equals(TRAILING_UNIT)
        && Unit.of(UnitWords.among(text)).filter(Unit::isConverted).isPresent()) {
      return Optional.of(header.withUnit(UnitWords.among(text)));
    }
    String words = UnitWords.among(name);
    // In "Start day (h)" the day is no unit, while "Time per lot (min)" needs both.
    boolean adds =
        parts == null || !Unit.of(words).map(Unit::basis).equals(Optional.of(Unit.Basis.UNSTATED));
    return Optional.of(header.withUnitIn(parts).withUnit(adds ? words : "").withZoneOf(name));
  }

  /**
   * Aligner/s is in seconds, but Aligner/h is as likely a rate, so its slash is kept and refused.
   */
  private Header withUnitIn(@Nullable Matcher parts) {
    if (parts == null) {
      return this;
    }
    String given = TextFile.trim(parts.group(2));
    boolean mayBeRate =
        isOfStage()
            && text.endsWith("/" + given)
            && Value.timeUnit(given).orElse(0) > Millis.MINUTE;
    return new Header(column, text, field, mayBeRate ? "/" + given : given);
  }

  /** A stage's times have no zone, whatever its heading happens to hold. */
  Header withZoneOf(String words) {
    boolean isNew = !isOfStage() && words.length() <= Limits.NAME_LENGTH;
    return isNew ? Zone.among(words).map(zone -> withUnit(zone.name())).orElse(this) : this;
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
        .filter(field -> timeFields.contains(field) || isCountingUnit(unit))
        .map(field -> new Header(column, text, field, "").withUnitIn(parts));
  }

  /** A time's name and any words for a unit or zone, as in aligner_min_per_lot or "Due UTC". */
  static Optional<Header> recogniseLoosely(
      int column, String text, Map<String, String> vocabulary, Set<String> timeFields) {
    if (text.length() > 2 * Limits.NAME_LENGTH) {
      return Optional.empty();
    }
    Header longest = null;
    List<Integer> ends = END_OF_WORD.matcher(text).results().map(MatchResult::start).toList();
    for (int end : ends.subList(Math.max(0, ends.size() - WORDS_OF_UNIT), ends.size())) {
      String field = vocabulary.get(simplify(text.substring(0, end)));
      if (field != null && timeFields.contains(field)) {
        String rest = text.substring(end).replaceAll("^[\\h\\v_.,:-]+|\\.+$", "");
        Header header = new Header(column, text, field, rest);
        longest = header.hasOnlyUnitAfterName() ? header : longest;
      }
    }
    return Optional.ofNullable(longest);
  }

  private boolean hasOnlyUnitAfterName() {
    // Whatever stands in brackets is meant as a unit, and is refused later if it is none.
    String asUnit = IN_BRACKETS.matcher(unit).replaceAll(" s ");
    String zone = IN_BRACKETS.matcher(unit).replaceAll("");
    return UnitWords.areUnit(asUnit)
        || Elapsed.FORMAT.matcher(unit).matches()
        || (!isOfStage() && Zone.of(zone).isPresent() && Zone.among(zone).isPresent());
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
