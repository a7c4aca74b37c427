package stepsim.analysis.calibrate.log;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableSize;
import stepsim.output.words.Names;

/** Knows the headings that logs commonly use, and tells a log's shape from its headings. */
final class LogHeadings {
  /** Maps each simplified heading, such as "trackintime", to its field, such as "in". */
  private static final Map<String, String> FIELDS = new HashMap<>();

  /** Maps the less certain headings, which count only if the field has no other column. */
  private static final Map<String, String> FALLBACKS = new HashMap<>();

  private static final List<String> NAME_ENDINGS = List.of("", "id", "name", "no", "number");
  private static final List<String> TIME_ENDINGS =
      List.of("", "time", "timestamp", "ts", "date", "datetime", "dt", "at");

  /** stepsim never writes a log, so this form has a heading that is meant to match no file. */
  private static final SavedForm NEVER_SAVED =
      new SavedForm(List.of(new SavedForm.Column("\n", "", "")), Pattern.compile(""), Map.of());

  static {
    add(FIELDS, "lot", "lot container", NAME_ENDINGS);
    add(FALLBACKS, "lot", "batch job carrier foup cassette", NAME_ENDINGS);
    add(FIELDS, "wafer", "wafer substrate case caseconcept", NAME_ENDINGS);
    add(FALLBACKS, "wafer", "slot waferslot part item piece wfr id serial", NAME_ENDINGS);
    add(FIELDS, "stage", "stage activity concept station", NAME_ENDINGS);
    add(FALLBACKS, "stage", "step processstep operation process task", NAME_ENDINGS);
    add(FIELDS, "chamber", "chamber module", NAME_ENDINGS);
    add(FALLBACKS, "chamber", "unit resource orgresource location position pm", NAME_ENDINGS);
    add(FIELDS, "tool", "tool equipment eqp eq eqpt", NAME_ENDINGS);
    add(FALLBACKS, "tool", "machine entity scanner stepper", NAME_ENDINGS);
    add(FIELDS, "recipe", "recipe ppid", NAME_ENDINGS);
    add(FALLBACKS, "recipe", "layer flowrecipe", NAME_ENDINGS);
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
    add(FALLBACKS, "time", "t clock when", List.of(""));
    add(
        FIELDS,
        "event",
        "event eventtype eventname lifecycle lifecycletransition transition",
        List.of(""));
    add(FALLBACKS, "event", "tag type action status state phase", List.of(""));
  }

  private LogHeadings() {}

  /**
   * Returns the first shape whose required columns the file has. If there is none, the refusal
   * names the columns that the nearest shape lacks.
   */
  static LogShape shapeOf(InputFile file, TableOptions options) {
    checkChoices(options);
    List<String> requiredByAnyShape =
        Stream.of(LogShape.values())
            .flatMap(shape -> shape.required().stream())
            .distinct()
            .toList();
    HeaderRows header = Table.headerOf(file, kind(field -> true, requiredByAnyShape), options);
    Set<String> found =
        header.headers().stream().map(Header::field).collect(Collectors.toCollection(HashSet::new));
    if (found.contains("chamber")) {
      found.add("stage");
    }
    Function<LogShape, List<String>> missing =
        shape -> shape.required().stream().filter(field -> !found.contains(field)).toList();
    LogShape nearest =
        Collections.min(
            List.of(LogShape.values()),
            Comparator.comparingInt(shape -> missing.apply(shape).size()));
    List<String> lacking = missing.apply(nearest);
    if (lacking.isEmpty()) {
      return nearest;
    }
    throw new InputException(
        file.origin(header.line()),
        "this is no log that stepsim knows. A wafer history has the columns wafer, stage, in and"
            + " out; an event log has wafer, stage, time and event; a lot history has lot, wafers,"
            + " in and out. The header row has "
            + header.headings().stream()
                .limit(20)
                .map(Spelling::quote)
                .collect(Collectors.joining(", "))
            + ". As "
            + nearest.words()
            + " it lacks "
            + Names.series(lacking)
            + ". If a column is that, add --column \""
            + lacking.get(0)
            + "=HEADING\".");
  }

  static TableKind kindOf(LogShape shape) {
    // The stage is not required here, because a column of chambers can take its place.
    return kind(
        shape::uses, shape.required().stream().filter(field -> !field.equals("stage")).toList());
  }

  private static void checkChoices(TableOptions options) {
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

  private static TableKind kind(Predicate<String> wanted, List<String> required) {
    return new TableKind(
        only(FIELDS, wanted),
        only(FALLBACKS, wanted),
        required,
        Set.of("lot", "wafer", "stage", "chamber", "tool", "mask", "setup", "recipe", "event"),
        Set.of("in", "out", "time", "release"),
        NEVER_SAVED,
        TableSize.OF_LOG);
  }

  private static Map<String, String> only(Map<String, String> headings, Predicate<String> wanted) {
    Map<String, String> some = new HashMap<>(headings);
    some.values().removeIf(wanted.negate());
    return some;
  }

  /** Maps every combination of a stem and an ending to the field. Spaces separate the stems. */
  private static void add(
      Map<String, String> headings, String field, String stems, List<String> endings) {
    Pattern.compile(" ")
        .splitAsStream(stems)
        .forEach(stem -> endings.forEach(ending -> headings.put(stem + ending, field)));
  }
}
