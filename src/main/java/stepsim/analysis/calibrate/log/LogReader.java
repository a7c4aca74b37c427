package stepsim.analysis.calibrate.log;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Sheet;
import stepsim.output.words.Figures;

/**
 * Reads a log of any shape into lots and stays. Real logs have bad rows, so a bad row is counted
 * and skipped rather than refused. If no tool is left with enough lots, the whole log is refused.
 */
public final class LogReader {
  /** A tool needs this many lots, so that some can be fitted and the others scored. */
  public static final int LEAST_LOTS = 10;

  private static final Pattern STARTS =
      Pattern.compile(
          "(?i)s|b|1|.*(start|begin|enter|entry|arriv).*|(.*[^a-z]|track|move|wafer)?(in|load(ed)?)");
  private static final Pattern ENDS =
      Pattern.compile(
          "(?i)f|e|c|0|.*(end|finish|complet|exit|leave|depart|done|stop|unload).*|.*out");

  /**
   * Opening the table reads the file without reporting progress, so that step is counted as this
   * share of the work.
   */
  private static final double SHARE_BEFORE_ROWS = 0.2;

  private final InputFile file;
  private final LogShape shape;
  private final Table table;
  private final LogTimes times;
  private final DoubleConsumer progress;
  private final Flaws flaws = new Flaws();
  private final Map<String, Optional<Boolean>> startsByWord = new HashMap<>();
  private @Nullable InputException firstRefusal;

  private record TrackIn(String tool, String lot, long time) {}

  private LogReader(
      InputFile file,
      TableOptions options,
      OptionalLong unit,
      Consumer<String> notices,
      DoubleConsumer progress) {
    this.file = file;
    this.progress = progress;
    shape = LogHeadings.shapeOf(file, options);
    TableKind kind = LogHeadings.kindOf(shape);
    table = new Table(file, kind, options, notices);
    kind.chosenIn(options)
        .forEach((field, heading) -> table.requireHeading(field, heading, notices));
    times = new LogTimes(table, options, unit);
    times.survey(row -> reportProgress(0, row));
  }

  /**
   * Reads and cleans a log.
   *
   * @param unit the milliseconds in one unit of time, for plain numbers whose heading names no unit
   * @param notices receives remarks for the user on how the table was read
   * @param progress receives the share of the work that is done, from 0 to 1
   */
  public static Log read(
      InputFile file,
      TableOptions options,
      OptionalLong unit,
      Consumer<String> notices,
      DoubleConsumer progress) {
    return new LogReader(file, options, unit, notices, progress).read();
  }

  /**
   * Returns whether the file has the headings of a log. A file that cannot be read is not a log.
   */
  public static boolean isLog(InputFile file) {
    try {
      LogHeadings.shapeOf(file, TableOptions.NONE);
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  private Log read() {
    List<ToolLog> all = shape == LogShape.LOT_HISTORY ? readLots() : readWafers();
    List<ToolLog> usable =
        all.stream()
            .filter(tool -> tool.lots().size() >= LEAST_LOTS)
            .sorted(Comparator.comparing(ToolLog::name))
            .toList();
    if (usable.isEmpty()) {
      throw tooFewLots(all);
    }
    all.stream()
        .filter(tool -> tool.lots().size() < LEAST_LOTS)
        .forEach(tool -> flaws.add(Flaws.Kind.SMALL_TOOL, tool.lots().get(0).line()));
    return new Log(
        file.toString(), shape, table.rows(), table.header("lot").isPresent(), usable, flaws);
  }

  /**
   * Builds the refusal of a log with too few lots. It lists the flaws, since they may be the cause.
   */
  private InputException tooFewLots(List<ToolLog> tools) {
    if (flaws.all().stream().anyMatch(flaw -> flaw.kind() == Flaws.Kind.NO_LINE)) {
      return new InputException(
          file.toString(),
          "this log has many routes, and is no line: its wafers visit the stages in different"
              + " orders. stepsim models a tool whose wafers all pass its stages in one order,"
              + " though they may skip some. Keep only the rows of one such tool.");
    }
    int most = tools.stream().mapToInt(tool -> tool.lots().size()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    lines.add(
        file
            + ": as "
            + shape.words()
            + ", it has "
            + Figures.count(most, "usable lot")
            + " on one tool, in "
            + Figures.count(table.rows(), "row")
            + ". It takes "
            + LEAST_LOTS
            + " to fit on some and score on the others.");
    flaws
        .all()
        .forEach(
            flaw ->
                lines.add(
                    file.origin(flaw.firstLine())
                        + ": "
                        + flaw.kind().label()
                        + ": "
                        + flaw.count()
                        + ", from here on."));
    if (firstRefusal != null) {
      lines.add(String.valueOf(firstRefusal.getMessage()));
    }
    return new InputException(lines);
  }

  private List<ToolLog> readWafers() {
    WaferRows rows = new WaferRows(table.rows());
    forEachRow(row -> readStay(row, rows));
    rows.close();
    return IntStream.range(0, rows.tools())
        .mapToObj(tool -> new ToolAssembly(rows, tool, flaws).assemble(rows.toolName(tool)))
        .flatMap(Optional::stream)
        .toList();
  }

  private void readStay(Sheet.Row row, WaferRows rows) {
    Optional<String> lot = table.header("lot").map(unused -> required(row, "lot"));
    // Normalizing makes a slot in full-width digits equal to the same slot in ASCII digits.
    String wafer = Normalizer.normalize(required(row, "wafer"), Normalizer.Form.NFKC);
    WaferRows.Name name = new WaferRows.Name(tool(row), lot, wafer);
    int module = rows.module(module(row));
    long in = Stay.UNKNOWN;
    long out = Stay.UNKNOWN;
    if (shape == LogShape.WAFER_HISTORY) {
      in = times.read(row, "in").orElse(in);
      out = times.read(row, "out").orElse(out);
      if (!checkTimes(in, out, row)) {
        return;
      }
    } else {
      Optional<Boolean> starts =
          startsByWord.computeIfAbsent(required(row, "event"), LogReader::starts);
      if (starts.isEmpty()) {
        flaws.add(Flaws.Kind.OTHER_EVENT, row.line());
        return;
      }
      long time = times.read(row, "time").orElseThrow(() -> empty(row, "time"));
      in = starts.get() ? time : in;
      out = starts.get() ? out : time;
    }
    rows.add(name, new Stay(module, in, out, row.line(), needs(row)));
  }

  /**
   * Returns true if an event's word means a start, false if it means an end, and nothing if it
   * means neither. A word that fits both patterns counts as an end.
   */
  private static Optional<Boolean> starts(String word) {
    if (ENDS.matcher(word).matches()) {
      return Optional.of(false);
    }
    return STARTS.matcher(word).matches() ? Optional.of(true) : Optional.empty();
  }

  /**
   * Returns the name of the row's module. Chambers may be numbered only within their stage, so
   * stage COT and chamber 1 become COT-1.
   */
  private String module(Sheet.Row row) {
    Optional<String> stage = optional(row, "stage");
    Optional<String> chamber = optional(row, "chamber");
    if (table.header("stage").isEmpty() || table.header("chamber").isEmpty()) {
      return stage.or(() -> chamber).orElseThrow(() -> empty(row, "stage"));
    }
    String name = stage.orElseThrow(() -> empty(row, "stage"));
    return chamber
        .map(one -> one.startsWith(name) ? one : name + "-" + one)
        .orElseThrow(() -> empty(row, "chamber"));
  }

  private List<ToolLog> readLots() {
    Map<String, List<LoggedLot>> byTool = new LinkedHashMap<>();
    Set<TrackIn> seen = new HashSet<>();
    forEachRow(
        row -> {
          String name = required(row, "lot");
          int wafers =
              table.number(row, "wafers", "the number of wafers").count(1, Limits.WAFERS_PER_LOT);
          long in = times.read(row, "in").orElse(Stay.UNKNOWN);
          long out = times.read(row, "out").orElse(Stay.UNKNOWN);
          if (!checkTimes(in, out, row)) {
            return;
          }
          LoggedLot lot =
              new LoggedLot(
                  name, wafers, needs(row), in, out, times.read(row, "release"), row.line());
          if (seen.add(new TrackIn(tool(row), name, in))) {
            byTool.computeIfAbsent(tool(row), unused -> new ArrayList<>()).add(lot);
          } else {
            flaws.add(Flaws.Kind.REPEATED, row.line());
          }
        });
    byTool
        .values()
        .forEach(
            lots ->
                lots.sort(
                    Comparator.comparingLong(LoggedLot::start).thenComparingLong(LoggedLot::end)));
    return byTool.entrySet().stream()
        .map(tool -> new ToolLog(tool.getKey(), tool.getValue(), Optional.empty()))
        .toList();
  }

  /** Returns whether both times are known and in order, and records a flaw if they are not. */
  private boolean checkTimes(long in, long out, Sheet.Row row) {
    if (in == Stay.UNKNOWN) {
      flaws.add(out == Stay.UNKNOWN ? Flaws.Kind.UNREADABLE : Flaws.Kind.MISSING_START, row.line());
    } else if (out < in) {
      flaws.add(
          out == Stay.UNKNOWN ? Flaws.Kind.MISSING_END : Flaws.Kind.OUT_BEFORE_IN, row.line());
    }
    return in != Stay.UNKNOWN && out >= in;
  }

  private void forEachRow(Consumer<Sheet.Row> reader) {
    int[] count = {0};
    table.forEachRow(
        row -> {
          reportProgress(1, ++count[0]);
          table.checkCells(row);
          reader.accept(row);
        },
        (row, refusal) -> {
          flaws.add(Flaws.Kind.UNREADABLE, row.line());
          firstRefusal = firstRefusal == null ? refusal : firstRefusal;
        });
  }

  /**
   * Reports progress through the two readings of the rows: 0 surveys the times, and 1 reads the
   * stays or lots.
   */
  private void reportProgress(int reading, int row) {
    progress.accept(
        SHARE_BEFORE_ROWS + (1 - SHARE_BEFORE_ROWS) * (reading + (double) row / table.rows()) / 2);
  }

  private String tool(Sheet.Row row) {
    return table.header("tool").isPresent() ? required(row, "tool") : "";
  }

  private LoggedLot.Needs needs(Sheet.Row row) {
    Optional<String> mask = optional(row, "mask");
    Optional<String> setup = optional(row, "setup");
    Optional<String> recipe = optional(row, "recipe");
    return mask.isEmpty() && setup.isEmpty() && recipe.isEmpty()
        ? LoggedLot.Needs.UNKNOWN
        : new LoggedLot.Needs(mask, setup, recipe);
  }

  private String required(Sheet.Row row, String field) {
    return optional(row, field).orElseThrow(() -> empty(row, field));
  }

  private Optional<String> optional(Sheet.Row row, String field) {
    if (table.header(field).isEmpty()) {
      return Optional.empty();
    }
    Value cell = table.name(row, field, field);
    return cell.text().isEmpty() ? Optional.empty() : Optional.of(cell.name());
  }

  private InputException empty(Sheet.Row row, String field) {
    return new InputException(table.origin(row), "the " + field + " is empty.");
  }
}
