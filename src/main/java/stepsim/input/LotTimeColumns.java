package stepsim.input;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.model.Millis;

/** Reads the columns of a lot list that hold times: each is a duration, a date or on the clock. */
final class LotTimeColumns {
  private static final Pattern NEGATIVE = Pattern.compile("-[\\d.,].*");
  private static final Pattern ON_THE_CLOCK =
      Pattern.compile("(\\d{1,5}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

  /** What systems write where a lot has no due date. */
  private static final Pattern NEVER = Pattern.compile("9999-12-31.*|(12.31|31.12).9999.*");

  private final Table table;
  private final Dates dates;
  private final DateColumn release;
  private final DateColumn due;
  private final Optional<String> calendar;
  private long early;
  private long undated;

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

  /** How dates were read, if there are any. Call it after the last row. */
  Optional<String> datesInWords() {
    String held =
        early == 0
            ? ""
            : " Lots released before the start (" + early + ") are at hand from the start.";
    String blank =
        undated > 0 && release.hasDates()
            ? " Lots without a release (" + undated + ") are at hand from the start."
            : "";
    return calendar.map(words -> words + held + blank);
  }

  boolean hasDates(String field) {
    return (field.equals("release") && release.hasDates())
        || (field.equals("due") && due.hasDates());
  }

  long release(Sheet.Row row, String label) {
    Value cell = release.cell(row, label);
    Optional<WrittenDate> date = release.date(cell);
    if (date.isPresent()) {
      long time = dates.sinceStart(cell, date.get());
      early += time < 0 ? 1 : 0;
      return Math.max(0, time);
    }
    undated += cell.text().isEmpty() ? 1 : 0;
    long time = cell.text().isEmpty() ? 0 : release.duration(cell);
    if (time > 0 && dates.startsAtEarliestRelease()) {
      throw cell.but(
          "other releases are dates. Write a date here too, or give the scenario a start");
    }
    return time;
  }

  /** A lot can be overdue at the start, so this can be negative. */
  OptionalLong due(Sheet.Row row, String label) {
    Value cell = due.cell(row, label);
    if (isNever(cell)) {
      return OptionalLong.empty();
    }
    Optional<WrittenDate> date = due.date(cell);
    if (date.isPresent()) {
      return OptionalLong.of(dates.sinceStart(cell, date.get()));
    }
    boolean overdue = NEGATIVE.matcher(cell.text()).matches();
    return OptionalLong.of(
        overdue ? -due.duration(cell.part(cell.text().substring(1))) : due.duration(cell));
  }

  /** Here 0:01:15 cannot be a time of day. */
  OptionalLong perWafer(Sheet.Row row, String field, String label) {
    Value cell = table.text(row, field, label);
    Matcher parts = ON_THE_CLOCK.matcher(cell.text());
    if (!parts.matches()) {
      return table.duration(row, field, label);
    }
    return OptionalLong.of(
        cell.part(parts.group(1)).duration(Millis.HOUR)
            + cell.part(parts.group(2)).duration(Millis.MINUTE)
            + cell.part(parts.group(3).replace(',', '.')).duration(Millis.SECOND));
  }

  /** A summary may have a date of its own, such as the day on which it was printed. */
  private void learnFrom(Sheet.Row row) {
    if (Totals.isLabel(table.text(row, "lot", "the lot").text())) {
      return;
    }
    Value released = release.cell(row, "the release");
    release.learnFrom(released).ifPresent(date -> dates.learnFrom(released, date, true));
    Value wanted = due.cell(row, "the due time");
    if (!isNever(wanted)) {
      due.learnFrom(wanted).ifPresent(date -> dates.learnFrom(wanted, date, false));
    }
  }

  private static boolean isNever(Value cell) {
    return cell.isNothing() || NEVER.matcher(cell.text()).matches();
  }
}
