package stepsim.analysis.calibrate.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import stepsim.input.Value;
import stepsim.input.table.DateColumn;
import stepsim.input.table.Dates;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Digits;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.WrittenDate;

/** Reads one field of a log's times, such as the start of each stay. */
final class TimeField {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** A time beyond this many milliseconds, which is about 30,000 years, must be a mistake. */
  private static final double LARGEST = 1e15;

  /** A run of this many digits can be YYMMDDhhmmss. A shorter number with a unit is no date. */
  private static final int DIGITS_OF_CLOCK = 12;

  private static final int HOURS_KEPT = 50_000;

  private final Table table;
  private final List<Header> columns;
  private final DateColumn cells;
  private final OptionalLong unit;
  private final Optional<Header> dayColumn;
  private final boolean hasFormat;
  private final Map<String, Long> hours = new HashMap<>();
  private boolean takesDayFromOtherColumn;

  /**
   * Holds what a cell of the sample is.
   *
   * @param isNumber whether it is a plain number, which it can be as well as a date
   */
  record Form(Value cell, Optional<WrittenDate> date, boolean isNumber, boolean hasUnit) {}

  /**
   * Prepares to read a field.
   *
   * @param usualUnit the unit of plain numbers if the heading names none
   * @param dayColumn the column that has the date of any time that is only a time of day
   */
  TimeField(
      Table table,
      String field,
      TableOptions options,
      OptionalLong usualUnit,
      Optional<Header> dayColumn) {
    this.table = table;
    columns = table.columns(field);
    cells = new DateColumn(table, field);
    OptionalLong own = Value.timeUnit(columns.get(0).unit());
    unit = own.isPresent() ? own : usualUnit;
    this.dayColumn = dayColumn.filter(unused -> columns.size() == 1 && own.isEmpty());
    hasFormat = options.dateFormat().isPresent();
  }

  Optional<DateOrder> statedOrder() {
    return cells.statedOrder();
  }

  boolean takesDayFromOtherColumn() {
    return takesDayFromOtherColumn;
  }

  String adviceOnForm() {
    return cells.adviceOnForm();
  }

  Form formIn(Sheet.Row row) {
    Value cell = cell(row);
    boolean isNumber = number(cell).isPresent();
    boolean isPlain =
        isNumber && unit.isPresent() && !hasFormat && cell.text().length() < DIGITS_OF_CLOCK;
    return new Form(
        cell, isPlain ? Optional.empty() : cells.learnFrom(row, cell), isNumber, unit.isPresent());
  }

  /** Returns the row's date as the time since the start, or {@link Stay#UNKNOWN} if it has none. */
  long date(Sheet.Row row, Dates dates) {
    if (cells.hasZonesByRow()) {
      Value cell = cell(row);
      return cell.text().isEmpty() ? Stay.UNKNOWN : sinceStart(row, cell, dates);
    }
    boolean isWhole = columns.size() == 1 && !takesDayFromOtherColumn;
    HourAndRest split = split(isWhole ? row.cell(columns.get(0).column()) : cell(row).text());
    Long hour = hours.get(split.hour());
    if (hour != null) {
      return hour + split.rest();
    }
    Value cell = cell(row);
    if (cell.text().isEmpty()) {
      return Stay.UNKNOWN;
    }
    long time = sinceStart(row, cell, dates);
    if (hours.size() > HOURS_KEPT) {
      hours.clear();
    }
    // The hour 24 exists only at its start.
    if (!split.hour().contains("24:00:00") && !split.hour().endsWith("240000")) {
      hours.put(split(cell.text()).hour(), time - split(cell.text()).rest());
    }
    return time;
  }

  /** Returns the row's plain number in milliseconds, or {@link Stay#UNKNOWN} if it has none. */
  long number(Sheet.Row row) {
    String text = row.cell(columns.get(0).column());
    if (columns.size() == 1 && unit.isPresent() && !text.isEmpty() && Digits.only(text)) {
      double millis = Double.parseDouble(text) * unit.getAsLong();
      if (millis <= LARGEST) {
        return Math.round(millis);
      }
    }
    Value cell = cell(row);
    return cell.text().isEmpty() ? Stay.UNKNOWN : ofNumber(row, cell);
  }

  private HourAndRest split(String text) {
    return hasFormat ? new HourAndRest(text, 0) : HourAndRest.of(text);
  }

  private Value cell(Sheet.Row row) {
    Value cell = cells.cell(row, "the time");
    Optional<Value> dated = dayColumn.flatMap(day -> cells.onDayOf(row, cell, day));
    takesDayFromOtherColumn |= dated.isPresent();
    return dated.orElse(cell);
  }

  private long sinceStart(Sheet.Row row, Value cell, Dates dates) {
    WrittenDate date =
        cells
            .date(row, cell)
            .orElseThrow(() -> cell.but("it must be a date, as the others are" + adviceOnForm()));
    return dates.sinceStart(cell, date);
  }

  private long ofNumber(Sheet.Row row, Value cell) {
    OptionalDouble number = number(cell);
    if (number.isEmpty() || unit.isEmpty()) {
      return cells.elapsed(cell).map(Elapsed::millis).orElseGet(() -> cells.duration(row, cell));
    }
    double millis = number.getAsDouble() * unit.getAsLong();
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
}
