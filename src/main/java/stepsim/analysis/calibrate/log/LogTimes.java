package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Value;
import stepsim.input.table.DateColumn;
import stepsim.input.table.Dates;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.workbook.Worksheet;
import stepsim.model.Millis;

/**
 * Reads a log's times, which may be dates or plain numbers, as milliseconds. Dates are counted from
 * a date in the middle of the log, so times can be negative and only their differences have a
 * meaning.
 */
final class LogTimes {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Matches the minutes and seconds of a time of day, wherever in the cell that time stands. */
  private static final Pattern WITHIN_HOUR =
      Pattern.compile("(?<=\\d):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)(?![\\d,:])");

  /** A time beyond this many milliseconds, which is about 30,000 years, must be a mistake. */
  private static final double LARGEST = 1e15;

  private final Table table;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Dates dates;
  private boolean hasOrigin;
  private boolean hasDates;

  /**
   * Holds one column of times. Parsing a date is slow and a log has many rows an hour, so the
   * column remembers the hours that have been parsed.
   */
  private static final class Column {
    final DateColumn cells;
    final OptionalLong unit;
    final Map<String, Long> hours = new HashMap<>();
    final Set<String> hoursSurveyed = new HashSet<>();

    Column(DateColumn cells, OptionalLong unit) {
      this.cells = cells;
      this.unit = unit;
    }
  }

  /**
   * Holds a cell as the start of its hour and the milliseconds since then. For example, 06:02:03
   * becomes 06:00:00 and 123,000. A cell that cannot be split is kept whole, with a rest of 0.
   */
  private record Split(Value hour, long rest) {}

  /** Finds the columns of times. The unit applies to plain numbers whose heading names no unit. */
  LogTimes(Table table, TableOptions options, OptionalLong unit) {
    this.table = table;
    for (String field : List.of("in", "out", "time", "release")) {
      table.header(field).ifPresent(header -> columns.put(field, column(header, unit)));
    }
    Optional<DateOrder> stated =
        columns.values().stream()
            .flatMap(column -> column.cells.statedOrder().stream())
            .findFirst();
    dates = new Dates(options.orInOrder(stated), table.sheet() instanceof Worksheet);
  }

  /**
   * Goes through all rows to learn how the dates are written, and must be called before {@link
   * #read}. It refuses a log whose times are plain numbers without a unit.
   *
   * @param progress receives the number of rows that have been surveyed
   */
  void survey(IntConsumer progress) {
    int[] rows = {0};
    List<Value> withoutUnit = new ArrayList<>();
    table.forEachRow(
        row -> {
          progress.accept(++rows[0]);
          // Times count from the middle of the log, because sorting by time puts wrong dates, such
          // as the year 1900, at the ends.
          boolean mayBeOrigin = 2 * rows[0] >= table.rows();
          columns.values().forEach(column -> learnFrom(row, column, mayBeOrigin, withoutUnit));
        },
        (row, refusal) -> {});
    if (!hasDates && !withoutUnit.isEmpty()) {
      throw withoutUnit
          .get(0)
          .but(
              "nothing says what unit that is. Add --time-unit s, min or h (d for a spreadsheet's"
                  + " dates), or put the unit into the heading");
    }
    hasDates &= hasOrigin;
    if (hasDates) {
      dates.settle();
    }
  }

  /**
   * Returns the time in a field of the row, or nothing if the column is missing or the cell is
   * empty.
   */
  OptionalLong read(Sheet.Row row, String field) {
    Column column = columns.get(field);
    if (column == null) {
      return OptionalLong.empty();
    }
    Value cell = column.cells.cell(row, "the time");
    if (cell.text().isEmpty()) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(hasDates ? ofDate(row, column, cell) : ofNumber(row, column, cell));
  }

  private Column column(Header header, OptionalLong usual) {
    OptionalLong own = Value.timeUnit(header.unit());
    return new Column(new DateColumn(table, header.field()), own.isPresent() ? own : usual);
  }

  private void learnFrom(
      Sheet.Row row, Column column, boolean mayBeOrigin, List<Value> withoutUnit) {
    Value cell = column.cells.cell(row, "the time");
    boolean isNumber = number(cell).isPresent();
    if (isNumber && column.unit.isPresent()) {
      return;
    }
    Value hour = split(column, cell).hour();
    boolean isOrigin = mayBeOrigin && !hasOrigin;
    if (hour.equals(cell) || column.hoursSurveyed.add(hour.text()) || isOrigin) {
      Optional<WrittenDate> date = column.cells.learnFrom(row, hour);
      date.ifPresent(one -> dates.learnFrom(hour, one, isOrigin));
      hasDates |= date.isPresent();
      hasOrigin |= isOrigin && date.isPresent();
      if (isNumber && date.isEmpty() && withoutUnit.isEmpty()) {
        withoutUnit.add(cell);
      }
    }
  }

  private long ofDate(Sheet.Row row, Column column, Value cell) {
    Split split = split(column, cell);
    Long known = column.hours.get(split.hour().text());
    if (known != null) {
      return known + split.rest();
    }
    WrittenDate date =
        column
            .cells
            .date(row, split.hour())
            .orElseThrow(() -> cell.but("it must be a date, as the others are"));
    long hour = dates.sinceStart(split.hour(), date);
    if (!split.hour().equals(cell)) {
      column.hours.put(split.hour().text(), hour);
    }
    return hour + split.rest();
  }

  private long ofNumber(Sheet.Row row, Column column, Value cell) {
    OptionalDouble number = number(cell);
    if (number.isEmpty() || column.unit.isEmpty()) {
      return column
          .cells
          .elapsed(cell)
          .map(Elapsed::millis)
          .orElseGet(() -> column.cells.duration(row, cell));
    }
    double millis = number.getAsDouble() * column.unit.getAsLong();
    if (Math.abs(millis) > LARGEST) {
      throw cell.but("that is too large for a time");
    }
    return Math.round(millis);
  }

  private OptionalDouble number(Value cell) {
    if (cell.text().indexOf(':') >= 0) {
      return OptionalDouble.empty();
    }
    String text = table.normalised(cell).text();
    return NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  private static Split split(Column column, Value cell) {
    Matcher clock = WITHIN_HOUR.matcher(cell.text());
    if (column.cells.hasZonesByRow() || !clock.find()) {
      return new Split(cell, 0);
    }
    long rest =
        Integer.parseInt(clock.group(1)) * Millis.MINUTE
            + Math.round(Double.parseDouble(clock.group(2)) * Millis.SECOND);
    return new Split(cell.part(clock.replaceFirst(":00:00")), rest);
  }
}
