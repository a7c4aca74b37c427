package stepsim.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A field whose cells may be dates or durations, and which a bare number could be either of. */
final class DateColumn {
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("\\d{1,2}:\\d\\d[:.\\d]*\\h*\\p{Alpha}{0,2}");
  private static final Pattern NOTHING_OR_ZERO = Pattern.compile("0?");
  private static final Pattern DIGITS = Pattern.compile("\\d*");
  private static final Pattern STARTS_LIKE_DAYS =
      Pattern.compile("[45]\\d(\\d{3}|[.,]\\d{3}[.,]).*");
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
  private long dates;
  private long numbers;
  private long numbersLikeDays;

  DateColumn(Table table, String field) {
    this.table = table;
    this.field = field;
    header = table.header(field);
    hasUnit = header.filter(one -> Value.timeUnit(one.unit()).isPresent()).isPresent();
    saysDate = !hasUnit && header.filter(Header::saysDate).isPresent();
  }

  /** From a heading such as Release (DD/MM/YYYY). */
  Optional<DateOrder> statedOrder() {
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
  Value cell(Sheet.Row row, String label) {
    List<String> cells = table.cells(row, field);
    for (int time = 0; cells.size() == 2 && time < 2; time++) {
      String day = cells.get(1 - time).replaceFirst("T00:00$", "");
      if ((cells.get(time).isEmpty() || TIME_OF_DAY.matcher(cells.get(time)).matches())
          && (day.isEmpty() || WrittenDate.of(day).isPresent())) {
        return new Value(table.origin(row), label, (day + " " + cells.get(time)).strip());
      }
    }
    return table.text(row, field, label);
  }

  Optional<WrittenDate> learnFrom(Value cell) {
    Optional<WrittenDate> date = date(cell);
    if (date.isPresent()) {
      dates++;
    } else if (!NOTHING_OR_ZERO.matcher(cell.text()).matches()) {
      numbers++;
      numbersLikeDays += days(cell).isPresent() || mayBeShortDate(cell) ? 1 : 0;
    }
    return date;
  }

  boolean hasDates() {
    return dates > 0;
  }

  /** Call it once every cell is heard of. Among dates, a single such number is in doubt. */
  void checkNumbers(boolean amongDates) {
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

  Optional<WrittenDate> date(Value cell) {
    if (hasUnit && DIGITS.matcher(cell.text()).matches()) {
      return Optional.empty();
    }
    return WrittenDate.of(cell.text())
        .or(() -> days(cell).filter(unused -> saysDate).map(WrittenDate::ofExcelDays));
  }

  /** Of a cell that is neither empty nor a date. */
  long duration(Value cell) {
    if (saysDate && BARE.matcher(cell.text()).matches() && !cell.text().equals("0")) {
      throw cell.but(
          "its column is headed as a date. Write one as in 2026-01-31, or add (min) to the"
              + " heading");
    }
    if (!DURATION.matcher(cell.text()).matches()) {
      throw cell.but(
          "it must be a time such as 2.5 (minutes) or 12 h, or a date such as 2026-01-31 06:30");
    }
    return table.normalised(cell).duration(table.unitOf(field));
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
