package stepsim.input.table.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Zone;

/** Titles, comments and the headings of groups, which may or may not be meant for a column. */
public record Notes(List<String> texts) {
  private static final Pattern SECONDS =
      Pattern.compile(
          "(?iu)\\b(m?secs?|(milli|micro)?seconds|sek|sekunden|secondes|secondi|segundos)\\b|秒"
              + "|(^|\\h|time)[(\\[]m?s[)\\]]|(^|\\bin )m?s\\W*$|units?\\W+[muµ]?s\\W*$");

  /** Hours and days are mostly about something else, as in "Lots by queue time (hours)". */
  private static final Pattern HOURS =
      Pattern.compile(
          "(?iu)(^\\W*((all|process(ing)?|stage|release|due|and)\\h)*"
              + "(times?|units?|uom|durations?|values|zeiten|einheit)\\b\\D*|\\b[ie]n\\h)"
              + "\\b(h|hrs?|hours?|days|stunden|tagen|heures|horas)\\b|^\\W*(h|hrs?|hours)\\W*$"
              + "|[单單単]位\\W*(小[时時]|時間)");

  /** After a number, as in "Target: 120 wph", it is the unit of that number. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?iu)(?<!\\d\\h?)\\b([wlu]ph|(wafers?|wfrs?|pcs|lots)\\h?(/|per)\\h?(h|hr|hour|min|day)"
              + "|(times?|s|secs?|seconds|mins?|minutes|h|hours)\\W*(are\\h)?(/|per|pro)\\h?"
              + "([\\w-]+\\h)?(lot|los|batch|cassette|foup))\\b"
              + "|^\\W*(per\\hlot|lot\\h(process(ing)?\\h)?times)\\b");

  private static final Pattern ON_STAGES =
      Pattern.compile("(?i)^(?!.*(release|due)).*(process|stage|wafer|exposure|cycle|query)");

  private static final Pattern ZONE =
      Pattern.compile(
          "(?iu)(?:\\b(?:times|dates|timestamps)\\h(?:are\\h)?(?:shown\\h)?"
              + "|\\b(?:time\\h?zone|tz|zeitzone)\\W*?(?=[+\\-\\p{L}]))(.+)");

  public Notes {
    texts = texts.stream().filter(text -> text.length() <= Limits.NAME_LENGTH).toList();
  }

  /** Each cell, and each row as a whole, since a key and its value may be cells of their own. */
  public static List<String> textsOf(Sheet.Row row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return Stream.concat(cells.stream(), Stream.of(String.join(" ", cells))).distinct().toList();
  }

  /** Those that may be about releases and due times. */
  public Notes withoutThoseOnStages() {
    return new Notes(texts.stream().filter(ON_STAGES.asPredicate().negate()).toList());
  }

  public boolean sayAnything() {
    return aboutTime().isPresent() || aboutBasis().isPresent() || zone().isPresent();
  }

  /** One that speaks of a unit of time other than minutes. */
  public Optional<String> aboutTime() {
    return texts.stream().filter(SECONDS.asPredicate().or(HOURS.asPredicate())).findFirst();
  }

  /** One that speaks of rates, or of times per lot. */
  public Optional<String> aboutBasis() {
    return texts.stream().filter(CONVERTED.asPredicate()).findFirst();
  }

  /** As in "All times are UTC". */
  public Optional<Zone> zone() {
    return texts.stream()
        .map(ZONE::matcher)
        .filter(Matcher::find)
        .flatMap(found -> Zone.among(found.group(1)).stream())
        .findFirst();
  }
}
