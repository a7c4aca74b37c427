package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stepsim.analysis.calibrate.log.EventWords.Meaning;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.table.Table;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Zone;
import stepsim.output.words.Figures;

/**
 * Reads a log of any shape into lots and stays. Real logs have bad rows, so a bad row is counted
 * and skipped rather than refused. If no tool is left with enough lots, the whole log is refused.
 */
public final class LogReader {
  /** A tool needs this many lots, so that some can be fitted and the others scored. */
  public static final int LEAST_LOTS = 10;

  /**
   * Opening the table reads the file without reporting progress, so that step is counted as this
   * share of the work.
   */
  private static final double SHARE_BEFORE_ROWS = 0.3;

  private static final int ROWS_PER_REPORT = 1_024;

  private final InputFile file;
  private final TableOptions options;
  private final LogLayout layout;
  private final LogShape shape;
  private final Table table;
  private final LogTimes times;
  private final RowReader reader;
  private final Consumer<String> notices;
  private final DoubleConsumer progress;
  private final Flaws flaws = new Flaws();
  private @Nullable InputException firstRefusal;

  private LogReader(
      InputFile file,
      TableOptions options,
      OptionalLong unit,
      LogLayout layout,
      Consumer<String> notices,
      DoubleConsumer progress) {
    this.file = file;
    this.options = options;
    this.layout = layout;
    this.notices = notices;
    this.progress = progress;
    shape = layout.shape();
    TableKind kind = layout.kind();
    table = new Table(file, kind, options, notices);
    kind.chosenIn(options)
        .forEach((field, heading) -> table.requireHeading(field, heading, notices));
    layout.meaningOfTime().ifPresent(this::noticeMeaningOfTime);
    times = new LogTimes(table, options, unit);
    reader = new RowReader(table, times, flaws, layout.quantityColumn());
  }

  /**
   * Reads and cleans a log. If the rows show that a heading was misunderstood, the log is read
   * again without that column.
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
    LogLayout layout = new LogLayout(file, options);
    Optional<Log> log = Optional.empty();
    while (log.isEmpty()) {
      // The remarks on a reading that is given up would only mislead.
      List<String> remarks = new ArrayList<>();
      try {
        log =
            new LogReader(file, options, unit, layout, remarks::add, progress).read(remarks::clear);
      } finally {
        remarks.forEach(notices);
      }
    }
    return log.get();
  }

  /**
   * Returns whether the file has the headings of a log. A file that cannot be read is not a log.
   */
  public static boolean isLog(InputFile file) {
    try {
      new LogLayout(file, TableOptions.NONE).shape();
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  /** Returns the log, or nothing if a column has been ruled out and the log must be read again. */
  private Optional<Log> read(Runnable withdrawNotices) {
    if (shape == LogShape.LOT_HISTORY) {
      LotRows rows = new LotRows();
      readRows(rows, row -> reader.readLot(row, rows));
      return Optional.of(logOf(rows.byTool(flaws)));
    }
    WaferRows rows = new WaferRows(table.rows());
    readRows(
        rows,
        shape == LogShape.EVENT_LOG
            ? row -> reader.readEvent(row, rows)
            : row -> reader.readStay(row, rows));
    rows.close(flaws);
    List<Misreading> misread = Misreading.find(layout, shape, reader, rows);
    if (!misread.isEmpty()) {
      withdrawNotices.run();
      misread.forEach(one -> layout.ruleOut(one.column()));
      misread.forEach(one -> notices.accept(table.headerOrigin() + ": " + one.words()));
      return Optional.empty();
    }
    checkStartsAndEnds();
    return Optional.of(
        logOf(
            IntStream.range(0, rows.tools())
                .mapToObj(tool -> new ToolAssembly(rows, tool, flaws).assemble(rows.toolName(tool)))
                .flatMap(Optional::stream)
                .toList()));
  }

  private Log logOf(List<ToolLog> all) {
    List<ToolLog> usable =
        all.stream()
            .filter(tool -> tool.lots().size() >= LEAST_LOTS)
            .sorted(Comparator.comparing(ToolLog::name))
            .toList();
    if (usable.isEmpty()) {
      throw tooFewLots(all);
    }
    ImpossibleLogs.refuse(file, usable);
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

  /** Refuses an event log that has only one side of its stays. */
  private void checkStartsAndEnds() {
    boolean hasStarts = reader.events().hasSeen(Meaning.START);
    if (hasStarts != reader.events().hasSeen(Meaning.END)) {
      throw table.errorAtHeader(
          "this event log has no %s events under %s, so it does not show how long a stay took. Export both the start and the end of each activity."
              .formatted(
                  hasStarts ? "end" : "start",
                  Spelling.quote(table.header("event").orElseThrow().text())));
    }
  }

  private void noticeMeaningOfTime(String field) {
    boolean isEnd = field.equals("out");
    notices.accept(
        "%s: beside %s, the column %s is read as the %s of a stay."
            .formatted(
                table.headerOrigin(),
                Spelling.quote(table.header(isEnd ? "in" : "out").orElseThrow().text()),
                Spelling.quote(table.header(field).orElseThrow().text()),
                isEnd ? "end" : "start"));
  }

  /** Reads every row, and then mends the times for any change of the clock. */
  private void readRows(Trips rows, Consumer<Sheet.Row> readRow) {
    int[] count = {0};
    table.forEachRow(
        row -> {
          if (++count[0] % ROWS_PER_REPORT == 0) {
            progress.accept(SHARE_BEFORE_ROWS + (1 - SHARE_BEFORE_ROWS) * count[0] / table.rows());
          }
          table.checkCells(row);
          readRow.accept(row);
        },
        (row, refusal) -> {
          flaws.add(Flaws.Kind.UNREADABLE, row.line());
          firstRefusal = firstRefusal == null ? refusal : firstRefusal;
        });
    Consumer<String> aboutFile = words -> notices.accept(file + ": " + words);
    times.remarks().forEach(aboutFile);
    ClockChanges changes =
        new ClockChanges(
            rows, shape == LogShape.LOT_HISTORY, options.timeZone().flatMap(Zone::id), aboutFile);
    times.daysWithoutZone().ifPresent(changes::mend);
  }
}
