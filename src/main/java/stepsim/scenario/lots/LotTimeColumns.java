package stepsim.scenario.lots;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.DateColumn;
import stepsim.input.table.Dates;
import stepsim.input.table.Table;
import stepsim.input.table.TimeColumn;
import stepsim.input.table.Totals;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.workbook.Worksheet;
import stepsim.model.Millis;
import stepsim.output.words.Figures;

/** Reads the columns of a lot list that hold times: each is a duration, a date or on the clock. */
final class LotTimeColumns {
  private static final Pattern NEGATIVE = Pattern.compile("-[\\d.,].*");

  /** What systems write where a lot has no due date: the end of their calendar, or its start. */
  private static final Pattern NEVER =
      Pattern.compile(
          "(?i)(9999|4712|2999)\\D?12\\D?31.*|(12.31|31.12|31.dec).(9999|4712|2999).*|inf(inity)?|never"
              + "|(1753-01-01|1899-12-3[01]|1900-01-0[01]|0?[01]\\D0?[01]\\D1900|1970-01-01)([T"
              + " ](0?0:00[0:.]*Z?|12:00(:00)? AM))?");

  private final Table table;
  private final Dates dates;
  private final DateColumn release;
  private final DateColumn due;
  private final Optional<String> calendar;
  private long early;
  private long earliest;
  private final Map<String, TimeColumn> stages = new HashMap<>();
  private long undated;
  private long dueOnDay;
  private long dueAtMidnight;
  private long dueAtOtherTime;
  private @Nullable String firstTimeOfDay;

  LotTimeColumns(Table table, TableOptions options) {
    this.table = table;
    release = new DateColumn(table, "release");
    due = new DateColumn(table, "due");
    dates =
        new Dates(
            options.orInOrder(release.statedOrder().or(due::statedOrder)),
            table.sheet() instanceof Worksheet);
    if (table.header("release").isPresent() || table.header("due").isPresent()) {
      table.forEachRow(this::learnFrom);
    }
    boolean hasDates = release.hasDates() || due.hasDates();
    release.checkNumbers(false);
    due.checkNumbers(hasDates);
    calendar = dates.settle();
  }

  /** Shared is a stage whose work is spread over several chambers. */
  void addStage(Header header, boolean isShared) {
    if (isShared || !stages.containsKey(header.field())) {
      stages.put(header.field(), new TimeColumn(table, header, isShared));
    }
  }

  /** How dates and times of day were read, if there are any. Call it after the last row. */
  Optional<String> datesInWords() {
    List<String> words = new ArrayList<>();
    calendar.ifPresent(words::add);
    words.addAll(dates.remarks());
    if (firstTimeOfDay != null) {
      words.add(
          (words.isEmpty() ? "times" : "Times")
              + " such as "
              + firstTimeOfDay
              + " count from the start, so the next morning at six is 30:00:00.");
    }
    Stream.of(release, due)
        .flatMap(column -> column.ignoredWords().stream())
        .map(text -> "The heading's " + Spelling.quote(text) + " is not taken for a time zone.")
        .forEach(words::add);
    if (early > 0) {
      words.add(
          "Lots released before the start ("
              + early
              + ") are at hand from the start. They have already waited for up to "
              + Figures.fixed(Millis.toMinutes((double) -earliest), 0)
              + " min, which counts in their age and their cycle time.");
    }
    if (undated > 0 && release.hasDates()) {
      words.add("Lots without a release (" + undated + ") are at hand from the start.");
    }
    if (dueOnDay > 0) {
      words.add(
          "Lots whose due date has no time (" + dueOnDay + ") are due by the end of that day.");
    }
    if (dueAtMidnight > 0 && dueAtOtherTime == 0) {
      words.add("A due time of 00:00 is the start of its day. For the end, leave the time out.");
    }
    return words.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", words));
  }

  /** Of a field's bare numbers, if it holds lengths of time. */
  Optional<String> unitInWords(String field) {
    return switch (field) {
      case "release" -> release.unitInWords();
      case "due" -> due.unitInWords();
      default -> Optional.ofNullable(stages.get(field)).map(TimeColumn::unitInWords);
    };
  }

  boolean lacksUnit(Header stage) {
    return requireNonNull(stages.get(stage.field())).lacksUnit();
  }

  /** Returns when the lot came into the stocker, which is negative if that was before the start. */
  long arrival(Sheet.Row row, String label) {
    long time = arrival(row, release.cell(row, label));
    early += time < 0 ? 1 : 0;
    earliest = Math.min(earliest, time);
    return time;
  }

  private long arrival(Sheet.Row row, Value cell) {
    Optional<WrittenDate> date = release.date(row, cell);
    if (date.isPresent()) {
      return dates.releaseSinceStart(cell, date.get());
    }
    undated += cell.text().isEmpty() ? 1 : 0;
    long time = cell.text().isEmpty() ? 0 : releaseSinceStart(row, cell);
    if (time != 0 && dates.startsAtEarliestRelease()) {
      throw cell.but(
          "other releases are dates. Write a date here too, or give the scenario a start");
    }
    return time;
  }

  /**
   * Only stepsim's own heading allows a negative number. In other files, a number such as -1 is
   * more likely a slip, or a mark for a missing value.
   */
  private long releaseSinceStart(Sheet.Row row, Value cell) {
    boolean isOwnHeading = table.header("release").orElseThrow().text().equals(LotTables.RELEASE);
    return isOwnHeading ? beforeOrSinceStart(release, row, cell) : sinceStart(release, row, cell);
  }

  private long beforeOrSinceStart(DateColumn column, Sheet.Row row, Value cell) {
    return isNegative(cell)
        ? -sinceStart(column, row, cell.part(cell.text().substring(1)))
        : sinceStart(column, row, cell);
  }

  private static boolean isNegative(Value cell) {
    return NEGATIVE.matcher(cell.text()).matches();
  }

  /** A lot can be overdue at the start, so this can be negative. */
  OptionalLong due(Sheet.Row row, String label, long released) {
    Value cell = due.cell(row, label);
    if (isNever(cell)) {
      return OptionalLong.empty();
    }
    Optional<WrittenDate> date = due.date(row, cell);
    if (date.isPresent()) {
      return OptionalLong.of(dates.sinceStart(cell, deadline(date.get())));
    }
    if (cell.text().equals("0") && due.hasDates()) {
      throw cell.but("other due times are dates. For none, leave the cell empty");
    }
    long time = beforeOrSinceStart(due, row, cell);
    if (!isNegative(cell)
        && time < Math.min(released, Millis.DAY)
        && due.elapsed(cell).filter(Elapsed::couldBeTimeOfDay).isPresent()) {
      throw cell.but("that is before its release, and may be meant for the next day. Add the date");
    }
    return OptionalLong.of(time);
  }

  /** The cell is not empty. Here 0:01:15 cannot be a time of day. */
  long perWafer(Sheet.Row row, Header stage, Value cell, int wafers) {
    return requireNonNull(stages.get(stage.field())).perWaferInAnyForm(row, cell, wafers);
  }

  private WrittenDate deadline(WrittenDate date) {
    if (date.time().isEmpty()) {
      dueOnDay++;
      return date.at(Optional.of(Duration.ofDays(1)));
    }
    dueAtMidnight += date.time().get().isZero() ? 1 : 0;
    dueAtOtherTime += date.time().get().isZero() ? 0 : 1;
    return date;
  }

  /** From a start at midnight, the hours that have passed are those on the clock. */
  private long sinceStart(DateColumn column, Sheet.Row row, Value cell) {
    Optional<Elapsed> elapsed = column.elapsed(cell);
    if (elapsed.isEmpty()) {
      return column.duration(row, cell);
    }
    if (elapsed.get().couldBeTimeOfDay()) {
      if (!dates.startsAtMidnight()) {
        throw cell.but(
            "the start is not at midnight, so a time of day and the hours since the start differ."
                + " Write a date, or add (elapsed) to the heading");
      }
      firstTimeOfDay = firstTimeOfDay == null ? cell.text() : firstTimeOfDay;
    }
    return elapsed.get().millis();
  }

  /** A summary may have a date of its own, such as the day on which it was printed. */
  private void learnFrom(Sheet.Row row) {
    if (Totals.isLabel(table.text(row, "lot", "the lot").text())) {
      return;
    }
    Value released = release.cell(row, "the release");
    release.learnFrom(row, released).ifPresent(date -> dates.learnFrom(released, date, true));
    Value wanted = due.cell(row, "the due time");
    if (!isNever(wanted)) {
      due.learnFrom(row, wanted).ifPresent(date -> dates.learnFrom(wanted, date, false));
    }
  }

  private static boolean isNever(Value cell) {
    return cell.text().isEmpty() || NEVER.matcher(cell.text()).matches();
  }
}
