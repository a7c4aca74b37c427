package stepsim.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.model.Millis;

/** Reads the columns of a lot list that hold times: each is a duration, a date or on the clock. */
final class LotTimeColumns {
  private static final String RELEASE = "release";
  private static final String DUE = "due";
  private static final Pattern ON_THE_CLOCK =
      Pattern.compile("(\\d{1,5}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

  /** As Excel's count of days, the years 2009 to 2050. */
  private static final Pattern EXCEL_DAYS = Pattern.compile("(4\\d|5[0-4])\\d{3}(\\.\\d+)?");

  private final Table table;
  private final Dates dates;
  private final Optional<String> calendar;
  private long releases;
  private long releasesLikeDays;
  private long early;

  LotTimeColumns(Table table, TableOptions options) {
    this.table = table;
    dates = new Dates(options);
    if (table.header(RELEASE).isPresent() || table.header(DUE).isPresent()) {
      table.forEachRow(this::learnFrom);
    }
    if (releases > 1 && releasesLikeDays == releases) {
      throw table.errorAtHeader(
          "every release could be a number of minutes or one of Excel's day numbers. Head the"
              + " column \"release (min)\" or \"release date\".");
    }
    calendar = dates.settle();
  }

  /** How dates were read, if there are any. Call it after the last row. */
  Optional<String> datesInWords() {
    String held =
        early == 0
            ? ""
            : " Lots released before the start (" + early + ") are at hand from the start.";
    return calendar.map(words -> words + held);
  }

  long release(Sheet.Row row, String label) {
    Value cell = table.text(row, RELEASE, label);
    Optional<WrittenDate> date = date(row, RELEASE, label);
    if (date.isPresent()) {
      long time = dates.sinceStart(cell, date.get());
      early += time < 0 ? 1 : 0;
      return Math.max(0, time);
    }
    long time = table.duration(row, RELEASE, label).orElse(0);
    if (time > 0 && dates.startsAtEarliestRelease()) {
      throw cell.but(
          "other releases are dates. Write a date here too, or give the scenario a start");
    }
    return time;
  }

  /** A lot can be overdue at the start, so this can be negative. */
  OptionalLong due(Sheet.Row row, String label) {
    Optional<WrittenDate> date = date(row, DUE, label);
    if (date.isPresent()) {
      return OptionalLong.of(dates.sinceStart(table.text(row, DUE, label), date.get()));
    }
    Value value = table.number(row, DUE, label);
    if (calendar.isPresent() && isLikeDays(row, DUE, label)) {
      throw value.but(
          "that could be minutes or one of Excel's day numbers. Head the column \"due (min)\" or"
              + " \"due date\"");
    }
    return value.text().matches("-[\\d.].*")
        ? OptionalLong.of(-value.part(value.text().substring(1)).duration(table.unitOf(DUE)))
        : table.duration(row, DUE, label);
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

  private void learnFrom(Sheet.Row row) {
    if (Totals.isLabel(row.cell(0))) {
      return;
    }
    for (String field : List.of(RELEASE, DUE)) {
      String label = field.equals(DUE) ? "the due time" : "the release";
      Value cell = table.text(row, field, label);
      Optional<WrittenDate> date = date(row, field, label);
      date.ifPresent(written -> dates.learnFrom(cell, written, field.equals(RELEASE)));
      if (field.equals(RELEASE) && !cell.text().isEmpty()) {
        releases++;
        releasesLikeDays += date.isEmpty() && isLikeDays(row, field, label) ? 1 : 0;
      }
    }
  }

  private Optional<WrittenDate> date(Sheet.Row row, String field, String label) {
    Optional<Header> header = table.header(field);
    if (header.isEmpty()
        || (Value.timeUnit(header.get().unit()).isPresent() && isBare(row, field, label))) {
      return Optional.empty();
    }
    if (header.get().saysDate() && isLikeDays(row, field, label)) {
      return Optional.of(
          WrittenDate.ofExcelDays(Double.parseDouble(table.number(row, field, label).text())));
    }
    return WrittenDate.of(table.text(row, field, label).text());
  }

  private boolean isBare(Sheet.Row row, String field, String label) {
    return table.text(row, field, label).text().chars().allMatch(Character::isDigit);
  }

  private boolean isLikeDays(Sheet.Row row, String field, String label) {
    boolean hasUnit =
        table.header(field).filter(header -> Value.timeUnit(header.unit()).isPresent()).isPresent();
    return !hasUnit
        && EXCEL_DAYS.matcher(table.text(row, field, label).text().replace(',', '.')).matches();
  }
}
