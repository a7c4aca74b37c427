package stepsim.analysis.calibrate.log;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.TimeField.Form;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.table.Dates;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.workbook.Worksheet;
import stepsim.model.Millis;

/**
 * Reads a log's times, which may be dates or plain numbers, as milliseconds. Dates are counted from
 * a date in the middle of the log, so times can be negative and only their differences have a
 * meaning. Dates without a zone are read as the clock showed them, for {@link ClockChanges} to
 * mend.
 */
final class LogTimes {
  private static final List<String> FIELDS = List.of("in", "out", "time", "release");

  /** Among plain numbers, a few may look like dates by chance. Dates must be this share of them. */
  private static final double LEAST_SHARE_OF_DATES = 0.9;

  /**
   * Below this share of dates that agree in having a zone, the user must say what the others have.
   */
  private static final double LEAST_SHARE_ALIKE = 0.9;

  /** A time of day this much before its row's start is more likely on the next day. */
  private static final long HALF_A_DAY = 12 * Millis.HOUR;

  private final Table table;
  private final Map<String, TimeField> fields = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final Optional<Dates> dates;
  private final Optional<LoggedDays> daysWithoutZone;

  /**
   * Learns from the table's sample how its times are written. It refuses a log whose times are
   * plain numbers without a unit.
   *
   * @param unit the unit of plain numbers whose heading names none
   */
  LogTimes(Table table, TableOptions options, OptionalLong unit) {
    this.table = table;
    for (String field : FIELDS) {
      if (table.header(field).isPresent()) {
        fields.put(field, new TimeField(table, field, options, unit, dayColumn()));
      }
    }
    List<Form> forms = withoutStrayZones(table.sample().stream().flatMap(this::formsIn).toList());
    boolean hasZones =
        forms.stream().anyMatch(form -> form.date().flatMap(WrittenDate::zone).isPresent());
    if (areDates(forms)) {
      dates = Optional.of(settled(forms, hasZones ? options : options.withoutTimeZone()));
      remarks.addAll(dates.get().remarks());
    } else {
      checkUnit(forms, options);
      dates = Optional.empty();
    }
    daysWithoutZone = dates.filter(unused -> !hasZones).map(all -> new LoggedDays(all.start()));
    if (dates.isPresent() && unit.isPresent()) {
      remarks.add("the times are dates, so --time-unit does not apply.");
    }
    if (dates.isEmpty() && options.timeZone().isPresent()) {
      remarks.add("the times are no dates, so --time-zone does not apply.");
    }
  }

  /** Returns the time in a field of the row, or {@link Stay#UNKNOWN} if it has none. */
  long read(Sheet.Row row, String name) {
    TimeField field = fields.get(name);
    if (field == null) {
      return Stay.UNKNOWN;
    }
    long time = dates.isPresent() ? field.date(row, dates.get()) : field.number(row);
    if (time != Stay.UNKNOWN && daysWithoutZone.isPresent()) {
      daysWithoutZone.get().add(time);
    }
    return time;
  }

  /**
   * Returns the row's end. Where a row has one date for both times, the end may be after midnight.
   */
  long readOut(Sheet.Row row, long in) {
    long out = read(row, "out");
    boolean isNextDay = in != Stay.UNKNOWN && out != Stay.UNKNOWN && in - out > HALF_A_DAY;
    if (isNextDay && sharesDay("out")) {
      return out + Millis.DAY;
    }
    return out;
  }

  /** Returns the row's release. Where it shares the start's date, it may be before midnight. */
  OptionalLong readRelease(Sheet.Row row, long in) {
    long release = read(row, "release");
    if (release == Stay.UNKNOWN) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(release > in && sharesDay("release") ? release - Millis.DAY : release);
  }

  /** Returns the days that the rows so far have had, if the log has dates and they name no zone. */
  Optional<LoggedDays> daysWithoutZone() {
    return daysWithoutZone;
  }

  /** Returns sentences for the user on how the times were read. */
  List<String> remarks() {
    Optional<String> day = dayColumn().map(column -> Spelling.quote(column.text()));
    Optional<String> onDay =
        FIELDS.stream().anyMatch(this::sharesDay)
            ? day.map(heading -> "the times of day are read with the date under " + heading + ".")
            : day.filter(unused -> table.header("day").isPresent())
                .map(
                    heading ->
                        "the column " + heading + " is ignored, as the times are no times of day.");
    return Stream.concat(remarks.stream(), onDay.stream()).toList();
  }

  private boolean sharesDay(String name) {
    TimeField field = fields.get(name);
    return field != null && field.takesDayFromOtherColumn();
  }

  /**
   * The row's date is in a column of its own, or in the first of two columns that give its start.
   */
  private Optional<Header> dayColumn() {
    List<Header> ofStart = table.columns("in");
    return table
        .header("day")
        .or(
            () ->
                ofStart.stream().filter(one -> ofStart.size() == 2 && one.saysDate()).findFirst());
  }

  private Stream<Form> formsIn(Sheet.Row row) {
    try {
      return fields.values().stream().map(field -> field.formIn(row)).toList().stream();
    } catch (InputException bad) {
      // The row is counted as a flaw when it is read.
      return Stream.empty();
    }
  }

  /** A few dates with a zone among many without, or the reverse, are bad rows. */
  private static List<Form> withoutStrayZones(List<Form> forms) {
    Predicate<Form> hasZone = form -> form.date().flatMap(WrittenDate::zone).isPresent();
    Predicate<Form> hasNone = hasZone.negate().and(form -> form.date().isPresent());
    long with = forms.stream().filter(hasZone).count();
    long without = forms.stream().filter(hasNone).count();
    if (Math.max(with, without) < LEAST_SHARE_ALIKE * (with + without)) {
      return forms;
    }
    return forms.stream().filter((with > without ? hasNone : hasZone).negate()).toList();
  }

  private static boolean areDates(List<Form> forms) {
    long dates = forms.stream().filter(form -> form.date().isPresent()).count();
    long numbers = forms.stream().filter(form -> form.isNumber() && form.date().isEmpty()).count();
    boolean areAllDigits =
        forms.stream().allMatch(form -> form.isNumber() || form.date().isEmpty());
    return areAllDigits ? dates > LEAST_SHARE_OF_DATES * (dates + numbers) : dates >= numbers;
  }

  private Dates settled(List<Form> forms, TableOptions options) {
    Optional<DateOrder> stated =
        fields.values().stream().flatMap(field -> field.statedOrder().stream()).findFirst();
    Dates all = new Dates(options.orInOrder(stated), table.sheet() instanceof Worksheet);
    List<Form> dated = forms.stream().filter(form -> form.date().isPresent()).toList();
    // Times count from the middle of the log, because a wrong one may lie in the year 1900.
    Form origin = middle(dated).orElseThrow();
    dated.forEach(
        form -> all.learnFrom(form.cell(), form.date().orElseThrow(), form.equals(origin)));
    all.settle();
    return all;
  }

  /** Returns the real date that is the median, whichever order its day and month are in. */
  private static Optional<Form> middle(List<Form> dated) {
    List<Form> real =
        dated.stream()
            .filter(form -> roughly(form).isPresent())
            .sorted(Comparator.comparing(form -> roughly(form).orElseThrow()))
            .toList();
    return Stream.concat(real.stream().skip(real.size() / 2), dated.stream()).findFirst();
  }

  private static Optional<LocalDateTime> roughly(Form form) {
    return Stream.of(DateOrder.values())
        .flatMap(order -> form.date().orElseThrow().under(order).stream())
        .findFirst();
  }

  private void checkUnit(List<Form> forms, TableOptions options) {
    Optional<Form> first = forms.stream().filter(form -> !form.cell().text().isEmpty()).findFirst();
    if (first.isPresent() && options.dateFormat().isPresent()) {
      throw first
          .get()
          .cell()
          .but(
              "it is no date of the form "
                  + Spelling.quote(options.dateFormat().get().pattern())
                  + ". Check --date-format");
    }
    List<Form> bare = forms.stream().filter(form -> form.isNumber() && !form.hasUnit()).toList();
    if (!bare.isEmpty() && 2 * bare.size() >= forms.size() / fields.size()) {
      throw bare.get(0)
          .cell()
          .but(
              "nothing says what unit that is. Add --time-unit s, min or h (d for a spreadsheet's"
                  + " dates), or put the unit into the heading. If it is a date, give its form, as"
                  + " in --date-format yyMMddHHmm");
    }
  }
}
