package stepsim.analysis.calibrate.log;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.output.words.Names;

/**
 * Says which column of a log is which field, and so which shape the log has. A heading that the
 * data show to mean something else can be ruled out, and the other columns then decide.
 */
final class LogLayout {
  private final InputFile file;
  private final HeaderRows top;
  private final Map<String, Value> chosen;
  private final Set<Header> ruledOut = new HashSet<>();

  /** This kind has the fields of all shapes, less the headings that are not used. */
  private TableKind all;

  private List<Header> headers;

  LogLayout(InputFile file, TableOptions options) {
    this.file = file;
    LogHeadings.checkChoices(options);
    chosen = LogHeadings.ALL.chosenIn(options);
    top = Table.headerOf(file, LogHeadings.ALL, options);
    all = kindWithout(unusedColumns());
    headers = headers(all);
  }

  /** Takes the column for something that a log has no field for, from now on. */
  void ruleOut(Header column) {
    ruledOut.add(column);
    all = kindWithout(unusedColumns());
    headers = headers(all);
  }

  /** Returns the field's column, unless the user chose it, in which case it is beyond doubt. */
  Optional<Header> guessed(String field) {
    return columns(field).stream()
        .filter(one -> !chosen.containsKey(field) && !ruledOut.contains(one))
        .findFirst();
  }

  /** Returns the field's column if its heading is one of those that often mean something else. */
  Optional<Header> doubtful(String field) {
    return guessed(field).filter(LogHeadings::isFallback);
  }

  OptionalInt quantityColumn() {
    return columns("wafers").stream().mapToInt(Header::column).findFirst();
  }

  boolean has(String field) {
    return !columns(field).isEmpty();
  }

  /**
   * Returns "out" if a plain time stands beside a start, and "in" if it stands beside an end. In an
   * event log, and beside both, the time is neither.
   */
  Optional<String> meaningOfTime() {
    boolean hasTime = columns("time").stream().anyMatch(column -> !LogHeadings.isOfDay(column));
    if (!hasTime || has("event") || has("in") == has("out")) {
      return Optional.empty();
    }
    return Optional.of(has("in") ? "out" : "in");
  }

  /**
   * Returns the first shape whose required columns the file has. If there is none, the refusal
   * names the columns that the nearest shape lacks.
   */
  LogShape shape() {
    Set<String> found =
        headers.stream().map(Header::field).collect(Collectors.toCollection(HashSet::new));
    meaningOfTime().ifPresent(found::add);
    if (found.contains("chamber")) {
      found.add("stage");
    }
    Function<LogShape, List<String>> missing =
        shape -> shape.required().stream().filter(field -> !found.contains(field)).toList();
    LogShape nearest =
        Collections.min(
            List.of(LogShape.values()),
            Comparator.comparingInt(shape -> missing.apply(shape).size()));
    if (!missing.apply(nearest).isEmpty()) {
      throw refusal(nearest, missing.apply(nearest));
    }
    return nearest;
  }

  /** Returns what the table is read as, which has only the fields of the log's shape. */
  TableKind kind() {
    LogShape shape = shape();
    // The stage is not required here, because a column of chambers can take its place.
    return LogHeadings.kind(
        wordsOf(shape, all.vocabulary()),
        wordsOf(shape, all.fallbacks()),
        shape.required().stream().filter(field -> !field.equals("stage")).toList());
  }

  private Map<String, String> wordsOf(LogShape shape, Map<String, String> words) {
    String time = meaningOfTime().orElse("time");
    Map<String, String> some = new HashMap<>(words);
    if (shape != LogShape.EVENT_LOG) {
      some.replaceAll(
          (word, field) -> field.equals("time") ? LogHeadings.fieldOfTime(word, time) : field);
    }
    some.values().removeIf(field -> !shape.uses(field));
    return some;
  }

  private List<Header> columns(String field) {
    return headers.stream().filter(one -> one.field().equals(field)).toList();
  }

  /**
   * Returns the columns that are ruled out, and those that a likelier heading of their field beats.
   */
  private Set<Header> unusedColumns() {
    List<Header> left = headers(kindWithout(ruledOut));
    Stream<Header> beaten =
        left.stream()
            .filter(one -> !chosen.containsKey(one.field()))
            .filter(loser -> left.stream().anyMatch(rival -> LogHeadings.beats(rival, loser)));
    return Stream.concat(ruledOut.stream(), beaten).collect(Collectors.toSet());
  }

  private List<Header> headers(TableKind kind) {
    return kind.headers(top.headings(), chosen);
  }

  private static TableKind kindWithout(Set<Header> columns) {
    Map<String, String> words = new HashMap<>(LogHeadings.ALL.vocabulary());
    Map<String, String> fallbacks = new HashMap<>(LogHeadings.ALL.fallbacks());
    for (Header column : columns) {
      words.remove(LogHeadings.wordOf(column));
      fallbacks.remove(LogHeadings.wordOf(column));
    }
    return LogHeadings.kind(words, fallbacks, LogHeadings.ALL.required());
  }

  private InputException refusal(LogShape nearest, List<String> lacking) {
    return new InputException(
        file.origin(top.line()),
        "this is no log that stepsim knows. A wafer history has the columns wafer, stage, in and"
            + " out; an event log has wafer, stage, time and event; a lot history has lot, wafers,"
            + " in and out. The header row has "
            + top.headings().stream()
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
}
