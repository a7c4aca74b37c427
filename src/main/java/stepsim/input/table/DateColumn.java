package stepsim.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.input.table.sheet.DelimitedText;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.DateFormat;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.Unit;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.time.Zone;

/** A field whose cells may be dates or durations, and which a bare number could be either of. */
public final class DateColumn {
  /** A database may put the first day of its calendar in front. */
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(?:(?:1899-12-3[01]|19[07]0-01-01)[T"
              + " ])?(\\d{1,2}(?:[:h]\\d\\d|\\h*[ap]\\.?m\\b|\\.\\d\\d\\.\\d\\d).*)");

  private static final Pattern AT_MIDNIGHT =
      Pattern.compile("(?i)[T ](0?0:00(:00(\\.0+)?)?|12:00(:00)? AM)$");

  /** What MySQL, SAP and .NET write for a date that was never set. */
  private static final Pattern UNSET =
      Pattern.compile("(0000\\D?00\\D?00|00\\D00\\D0000|0001-01-01|0?1\\D0?1\\D0001)(\\D.*)?");

  private static final Pattern NOTHING_OR_ZERO = Pattern.compile("0?");
  private static final Pattern DIGITS = Pattern.compile("\\d*");
  private static final Pattern STARTS_LIKE_DAYS =
      Pattern.compile("[45]\\d(\\d{3}|[.,]\\d{3}[.,]).*");
  private static final Pattern DATE_AND_DIGITS = Pattern.compile("\\d{8} \\d+");
  private static final Pattern PADDED_TIME = Pattern.compile("(?!0+$)0\\d([0-5]\\d){1,2}");
  private static final Pattern BARE = Pattern.compile("[\\d.,]+");
  private static final Pattern DURATION =
      Pattern.compile("[^-/:\\p{L}]*\\p{L}*|-?[\\d.,]+([eE][-+]?\\d+)?\\h*\\p{L}*");

  /** As Excel's count of days, the years 2009 to 2050. */
  private static final Pattern EXCEL_DAYS = Pattern.compile("(4\\d|5[0-4])\\d{3}(\\.\\d+)?");

  /** As in 260131. */
  private static final Pattern SHORT_DATE = Pattern.compile("[23]\\d(0[1-9]|1[0-2])[0-3]\\d");

  private final Table table;
  private final String field;
  private final Optional<Header> header;
  private final boolean hasUnit;
  private final boolean saysDate;
  private final Optional<TimeColumn> lengths;
  private final Zones zones;
  private final Optional<DateFormat> format;

  /** Many rows in a row have the same day, so the last one that was a date is remembered. */
  private String lastDay = "";

  private long dates;
  private long numbers;
  private long numbersLikeDays;
  private boolean hasFractionOfDay;

  public DateColumn(Table table, String field) {
    this.table = table;
    this.field = field;
    header = table.header(field);
    lengths = header.map(one -> new TimeColumn(table, one, false));
    format = table.options().dateFormat();
    zones = new Zones(table, field);
    hasUnit = lengths.filter(TimeColumn::hasUnit).isPresent();
    saysDate = !hasUnit && table.columns(field).stream().anyMatch(Header::saysDate);
  }

  /** From a heading such as Release (DD/MM/YYYY). */
  public Optional<DateOrder> statedOrder() {
    String letters =
        header
            .map(Header::unit)
            .orElse("")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z]|(.)(?=\\1)", "");
    return Stream.of(DateOrder.values())
        .filter(order -> letters.startsWith(order.name()))
        .findFirst();
  }

  /** A date and its time of day may stand in two columns. */
  public Value cell(Sheet.Row row, String label) {
    List<Header> columns = table.columns(field);
    for (int time = 0; columns.size() == 2 && time < 2; time++) {
      String day =
          dayIn(
              new Value(table.origin(row), label, table.cell(row, columns.get(1 - time))),
              saysDate);
      Optional<String> clock = timeIn(row, columns.get(time), day);
      if (clock.isPresent() && (day.isEmpty() || isDay(day))) {
        return new Value(table.origin(row), label, (day + " " + clock.get()).strip());
      }
    }
    Value cell = table.text(row, field, label);
    return UNSET.matcher(cell.text()).matches() && !hasUnit ? cell.part("") : cell;
  }

  /**
   * Puts the date of another column in front of a time of day. It returns nothing if the cell is no
   * time of day, or the other column has no date in this row.
   */
  public Optional<Value> onDayOf(Sheet.Row row, Value cell, Header dayColumn) {
    String day = dayIn(cell.part(table.cell(row, dayColumn)), true);
    if (cell.text().isEmpty() || day.isEmpty() || !isDay(day)) {
      return Optional.empty();
    }
    return timeIn(row, header.orElseThrow(), day).map(clock -> cell.part(day + " " + clock));
  }

  private boolean isDay(String text) {
    boolean isDay =
        text.equals(lastDay)
            || WrittenDate.of(text).isPresent()
            || (format.isPresent() && !Elapsed.isWritten(text));
    lastDay = isDay ? text : lastDay;
    return isDay;
  }

  private String dayIn(Value cell, boolean isHeadedDate) {
    if (UNSET.matcher(cell.text()).matches()) {
      return "";
    }
    return days(cell)
        .filter(days -> isHeadedDate && days % 1 == 0)
        .map(days -> String.join("-", WrittenDate.ofExcelDays(days).parts()))
        .orElseGet(() -> AT_MIDNIGHT.matcher(cell.text()).replaceFirst(""));
  }

  /** Absent if the cell is neither empty nor a time of day. */
  private Optional<String> timeIn(Sheet.Row row, Header column, String day) {
    String text = table.cell(row, column);
    if (text.isEmpty() || (day.isEmpty() && text.matches("[0:]+"))) {
      return Optional.of("");
    }
    Matcher clock = TIME_OF_DAY.matcher(text);
    if (clock.matches()) {
      return Optional.of(clock.group(1));
    }
    boolean mayBeDigits = !day.isEmpty() && !column.saysDate() && !Unit.isOne(column.unit());
    return mayBeDigits ? inFull(text, table.survey(column)) : Optional.empty();
  }

  /** Stored as a number, 041000 loses its first zero, so the longest shows what the digits are. */
  private static Optional<String> inFull(String digits, ColumnSurvey column) {
    int width = column.mostDigits() > 4 ? 6 : 4;
    boolean isClear =
        digits.matches("\\d{1,6}")
            && (column.mostDigits() >= 4 || !column.hasBareNumbers())
            && (digits.length() == width || !digits.matches("0.+"));
    return isClear ? Optional.of("0".repeat(width - digits.length()) + digits) : Optional.empty();
  }

  public Optional<WrittenDate> learnFrom(Sheet.Row row, Value cell) {
    Optional<WrittenDate> date = date(row, cell);
    if (date.isPresent()) {
      dates++;
      hasFractionOfDay |= days(cell).filter(days -> days % 1 != 0).isPresent();
    } else if (!NOTHING_OR_ZERO.matcher(cell.text()).matches()) {
      numbers++;
      numbersLikeDays += days(cell).isPresent() || mayBeShortDate(cell) ? 1 : 0;
    }
    return date;
  }

  /** What the heading of its dates adds that is no zone, format or unit, as in (Hsinchu). */
  public Optional<String> ignoredWords() {
    return header
        .map(Header::unit)
        .filter(words -> hasDates() && Unit.of(words).isEmpty() && Zone.among(words).isEmpty())
        .filter(words -> !Header.isUnitOrEmpty(words) && statedOrder().isEmpty());
  }

  /** Absent if it has none, or has dates. */
  public Optional<String> unitInWords() {
    return lengths.filter(unused -> !hasDates()).map(TimeColumn::unitInWords);
  }

  /** If not, equal cells are equal dates. */
  public boolean hasZonesByRow() {
    return zones.haveColumn();
  }

  public boolean hasDates() {
    return dates > 0;
  }

  /** Call it once every cell is heard of. Among dates, a single such number is in doubt. */
  public void checkNumbers(boolean amongDates) {
    if (amongDates ? numbersLikeDays > 0 : numbers > 1 && numbersLikeDays == numbers) {
      throw table.errorAtHeader(
          "the "
              + field
              + " times could be minutes, or dates such as Excel's day numbers. Head the column \""
              + field
              + " (min)\" or \""
              + field
              + " date\".");
    }
  }

  public Optional<WrittenDate> date(Sheet.Row row, Value cell) {
    Optional<WrittenDate> described = format.flatMap(one -> one.read(cell.text()));
    if (described.isPresent()) {
      return described.map(date -> date.orIn(zones.of(row)));
    }
    if ((hasUnit && DIGITS.matcher(cell.text()).matches()) || Elapsed.isWritten(cell.text())) {
      return Optional.empty();
    }
    // Beside a format, a date that could be read in two ways is more likely a slip.
    return WrittenDate.of(cell.text())
        .filter(date -> format.isEmpty() || date.ownOrder().isPresent())
        .or(() -> days(cell).filter(unused -> saysDate).map(this::ofExcelDays))
        .map(date -> date.orIn(zones.of(row)));
  }

  /** Among numbers that have a time of day, a whole one is a midnight. */
  private WrittenDate ofExcelDays(double days) {
    WrittenDate date = WrittenDate.ofExcelDays(days);
    return hasFractionOfDay || days % 1 != 0 ? date : date.at(Optional.empty());
  }

  /** Absent if the cell is not written with colons, or is a time of day that lacks its date. */
  public Optional<Elapsed> elapsed(Value cell) {
    if (hasDates() || saysDate || table.columns(field).size() != 1 || zones.areNamed()) {
      return Optional.empty();
    }
    // A workbook's cell in hours and minutes is known to be so.
    return Elapsed.of(cell, header.orElseThrow().unit(), !(table.sheet() instanceof DelimitedText));
  }

  /** Of a cell that is neither empty nor a date. */
  public long duration(Sheet.Row row, Value cell) {
    if (saysDate && BARE.matcher(cell.text()).matches() && !cell.text().equals("0")) {
      throw cell.but(
          "its column is headed as a date. Write one as in 2026-01-31, or add (min) to the"
              + " heading");
    }
    if (!hasUnit && PADDED_TIME.matcher(cell.text()).matches()) {
      throw cell.but("that looks like a time of day. Add its date, or add (min) to the heading");
    }
    if (!DURATION.matcher(cell.text()).matches()
        || DATE_AND_DIGITS.matcher(cell.text()).matches()) {
      throw cell.but(
          "it must be a time such as 2.5 (minutes) or 12 h, or a date such as 2026-01-31 06:30"
              + hint(cell));
    }
    return lengths.orElseThrow().length(row, cell);
  }

  /** Returns a sentence on what to do about a cell that was meant as a date but is not read. */
  public String adviceOnForm() {
    return format
        .map(one -> ". It is no date of the form " + Spelling.quote(one.pattern()))
        .orElse(". For another form of date, give --date-format, as in \"dd/MM/yyyy HH:mm\"");
  }

  private String hint(Value cell) {
    boolean lacksFormat = Elapsed.isWritten(cell.text()) && !hasDates() && !saysDate;
    return lacksFormat
        ? ". For hours and minutes since the start, add (h:mm) to the heading"
        : adviceOnForm();
  }

  private boolean mayBeShortDate(Value cell) {
    return !hasUnit && SHORT_DATE.matcher(cell.text()).matches();
  }

  private Optional<Double> days(Value cell) {
    if (hasUnit || !STARTS_LIKE_DAYS.matcher(cell.text()).matches()) {
      return Optional.empty();
    }
    return Optional.of(table.normalised(cell).text())
        .filter(EXCEL_DAYS.asMatchPredicate())
        .map(Double::valueOf);
  }
}
