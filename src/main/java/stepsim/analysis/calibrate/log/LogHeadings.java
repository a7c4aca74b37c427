package stepsim.analysis.calibrate.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableSize;
import stepsim.output.words.Names;

/** Knows the headings that logs commonly use. Likelier headings of a field come first. */
final class LogHeadings {
  /** Maps each simplified heading, such as "trackintime", to its field, such as "in". */
  private static final Map<String, String> FIELDS = new LinkedHashMap<>();

  /** Maps the less certain headings, which count only if the field has no other column. */
  private static final Map<String, String> FALLBACKS = new LinkedHashMap<>();

  private static final List<String> NAME_ENDINGS = List.of("", "id", "name", "no", "number");
  private static final List<String> TIME_ENDINGS =
      List.of("", "time", "timestamp", "ts", "date", "datetime", "dt", "at");

  private static final Set<String> NAMES =
      Set.of("lot", "wafer", "stage", "chamber", "tool", "mask", "setup", "recipe", "event");
  private static final Set<String> DAYS = Set.of("date", "eventdate");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[（].*");

  /** stepsim never writes a log, so this form has a heading that is meant to match no file. */
  private static final SavedForm NEVER_SAVED =
      new SavedForm(List.of(new SavedForm.Column("\n", "", "")), Pattern.compile(""), Map.of());

  static {
    add(FIELDS, "lot", "lot container", NAME_ENDINGS);
    add(FALLBACKS, "lot", "batch job carrier foup cassette", NAME_ENDINGS);
    add(FIELDS, "wafer", "wafer substrate case caseconcept", NAME_ENDINGS);
    add(FALLBACKS, "wafer", "slot waferslot wfr serial piece part item id", NAME_ENDINGS);
    add(FIELDS, "stage", "stage activity concept station", NAME_ENDINGS);
    add(FALLBACKS, "stage", "step processstep operation process task", NAME_ENDINGS);
    add(FIELDS, "chamber", "chamber module", NAME_ENDINGS);
    add(FALLBACKS, "chamber", "unit resource orgresource location position pm", NAME_ENDINGS);
    add(FIELDS, "tool", "tool equipment eqp eq eqpt", NAME_ENDINGS);
    add(FALLBACKS, "tool", "machine entity scanner stepper", NAME_ENDINGS);
    add(
        FIELDS,
        "recipe",
        "flowrecipe waferflow waferflowrecipe lotrecipe sequencerecipe routerecipe trackrecipe"
            + " recipe ppid rcp processrecipe processprogram rezept",
        NAME_ENDINGS);
    add(
        FALLBACKS,
        "recipe",
        "layer photolayer litholayer masklayer flow program exposurerecipe scannerrecipe",
        NAME_ENDINGS);
    add(FIELDS, "mask", "mask reticle", NAME_ENDINGS);
    add(FIELDS, "setup", "setup setupfamily", NAME_ENDINGS);
    add(
        FIELDS,
        "wafers",
        "wafers qty quantity wafercount waferqty trackinqty qtyin lotsize lotqty",
        List.of(""));
    add(
        FALLBACKS,
        "wafers",
        "pieces pcs size units count nwafers numwafers noofwafers trackoutqty",
        List.of(""));
    add(
        FIELDS,
        "in",
        "in timein datein trackin movein enter entry entered start started begin",
        TIME_ENDINGS);
    add(
        FALLBACKS,
        "in",
        "from tin tstart timestart processstart jobin loaded arrive arrival",
        TIME_ENDINGS);
    add(
        FIELDS,
        "out",
        "out timeout dateout trackout moveout exit leave left end ended finish finished",
        TIME_ENDINGS);
    add(
        FALLBACKS,
        "out",
        "to tout tend timeend processend jobout unloaded stop complete completed depart departure",
        TIME_ENDINGS);
    add(FIELDS, "release", "release released queue queued", TIME_ENDINGS);
    add(
        FIELDS,
        "time",
        "time timestamp ts datetime eventtime timetimestamp date eventdate",
        List.of(""));
    add(FIELDS, "day", "day datum logdate processdate rundate 日期 日付", List.of(""));
    add(FALLBACKS, "time", "t clock when", List.of(""));
    add(
        FIELDS,
        "event",
        "event eventtype eventname lifecycle lifecycletransition transition",
        List.of(""));
    add(FALLBACKS, "event", "tag type action status state phase", List.of(""));
  }

  /** This kind has the fields of all shapes, and serves to find a log's header. */
  static final TableKind ALL =
      kind(
          FIELDS,
          FALLBACKS,
          Stream.of(LogShape.values())
              .flatMap(shape -> shape.required().stream())
              .distinct()
              .toList());

  private static final List<String> RANKED =
      Stream.concat(FIELDS.keySet().stream(), FALLBACKS.keySet().stream()).toList();

  private LogHeadings() {}

  /** Returns the heading in the form that the maps know it by, without any unit in brackets. */
  static String wordOf(Header column) {
    return Header.simplify(BRACKETS.matcher(column.text()).replaceFirst(""));
  }

  static boolean isFallback(Header column) {
    return FALLBACKS.containsKey(wordOf(column));
  }

  /** Says whether a column of the field "time" is headed as a date alone. */
  static boolean isOfDay(Header column) {
    return DAYS.contains(wordOf(column));
  }

  /**
   * Outside an event log, a heading of the field "time" means the row's day, or the given field.
   */
  static String fieldOfTime(String word, String otherwise) {
    return DAYS.contains(word) ? "day" : otherwise;
  }

  /**
   * Says whether a column is the likelier of two for one field of names, as "Slot" is beside
   * "Part". Of two certain headings neither is, except that a log may well have several kinds of
   * recipe.
   */
  static boolean beats(Header one, Header other) {
    boolean areRivals =
        one.field().equals(other.field())
            && NAMES.contains(one.field())
            && (isFallback(one) || one.field().equals("recipe"));
    return areRivals && RANKED.indexOf(wordOf(one)) < RANKED.indexOf(wordOf(other));
  }

  static void checkChoices(TableOptions options) {
    options
        .columns()
        .forEach(
            (name, heading) -> {
              if (!FIELDS.containsKey(Header.simplify(name))) {
                throw new InputException(
                    heading.origin(),
                    Spelling.quote(name)
                        + " is not a field of a log. The fields are "
                        + Names.series(List.copyOf(new TreeSet<>(FIELDS.values())))
                        + ".");
              }
            });
  }

  static TableKind kind(
      Map<String, String> words, Map<String, String> fallbacks, List<String> required) {
    return new TableKind(
        words,
        fallbacks,
        required,
        NAMES,
        Set.of("in", "out", "time", "release"),
        NEVER_SAVED,
        TableSize.OF_LOG);
  }

  /** Maps every combination of a stem and an ending to the field. Spaces separate the stems. */
  private static void add(
      Map<String, String> headings, String field, String stems, List<String> endings) {
    Pattern.compile(" ")
        .splitAsStream(stems)
        .forEach(stem -> endings.forEach(ending -> headings.put(stem + ending, field)));
  }
}
