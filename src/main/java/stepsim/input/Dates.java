package stepsim.input;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stepsim.model.Millis;

/**
 * Turns the dates of one table into times from the start. It must hear of all before it reads any.
 * Dates without an offset are taken as they stand, so no machine's time zone plays a part.
 */
final class Dates {
  private final TableOptions options;
  private final boolean isWorkbook;
  private final DateEvidence evidence = new DateEvidence();
  private final Map<DateOrder, OffsetDateTime> earliestRelease = new EnumMap<>(DateOrder.class);
  private @Nullable Value first;
  private @Nullable Value firstWithOffset;
  private @Nullable Value firstWithoutOffset;
  private @Nullable Calendar calendar;

  /** Of the dates that are written year first, as a workbook's date cells are; 0 if none is. */
  private int latestDayOfMonth;

  private record Calendar(DateOrder order, OffsetDateTime start) {}

  Dates(TableOptions options, boolean isWorkbook) {
    this.options = options;
    this.isWorkbook = isWorkbook;
    options
        .start()
        .ifPresent(start -> evidence.learnFromStart(startOf(start, options.dateOrder())));
  }

  /** A start stands alone, so it must leave no doubt by itself. */
  static Value checkedStart(Value start, Optional<DateOrder> given) {
    startOf(start, given);
    return start;
  }

  void learnFrom(Value cell, WrittenDate date, boolean isRelease) {
    evidence.learnFrom(cell, date);
    first = first == null ? cell : first;
    if (date.ownOrder().equals(Optional.of(DateOrder.YMD))) {
      latestDayOfMonth = Math.max(latestDayOfMonth, Integer.parseInt(date.parts().get(2)));
    }
    if (date.offset().isPresent()) {
      firstWithOffset = firstWithOffset == null ? cell : firstWithOffset;
    } else {
      firstWithoutOffset = firstWithoutOffset == null ? cell : firstWithoutOffset;
    }
    for (DateOrder order : isRelease ? List.of(DateOrder.values()) : List.<DateOrder>of()) {
      date.under(order)
          .map(time -> time.atOffset(date.offset().orElse(ZoneOffset.UTC)))
          .ifPresent(time -> earliestRelease.merge(order, time, (a, b) -> a.isAfter(b) ? b : a));
    }
  }

  /** Call it once all dates are heard of. It says how they are read, if there are any. */
  Optional<String> settle() {
    if (first == null) {
      return Optional.empty();
    }
    if (firstWithOffset != null && firstWithoutOffset != null) {
      throw firstWithoutOffset.but(
          "it has no time zone, while the date at "
              + firstWithOffset.origin()
              + " has. Write all dates alike");
    }
    checkNotHalfConverted(first);
    DateOrder order = options.dateOrder().orElseGet(evidence::settle);
    calendar = new Calendar(order, start(order, first));
    return Optional.of(
        "dates count from "
            + calendar.start().toLocalDateTime().toString().replace('T', ' ')
            + (options.start().isPresent() ? ", the scenario's start" : ", the earliest release")
            + (evidence.isNeeded() ? ", and are read " + order.words() + "." : "."));
  }

  /** Whether time 0 is only the earliest release, from which a plain duration may not be meant. */
  boolean startsAtEarliestRelease() {
    return calendar != null && options.start().isEmpty();
  }

  /** Negative before the start. */
  long sinceStart(Value cell, WrittenDate date) {
    Calendar settled = requireNonNull(calendar);
    OffsetDateTime time =
        local(cell, date, settled.order())
            .atOffset(date.offset().orElse(settled.start().getOffset()));
    Duration since = Duration.between(settled.start(), time);
    long millis = since.toSeconds() * Millis.SECOND + Math.round(since.toNanosPart() / 1e6);
    if (Math.abs(millis) > Limits.DURATION) {
      throw cell.but(
          "a date can be at most "
              + Limits.DURATION / Millis.DAY
              + " d from the start, which is "
              + settled.start().toLocalDate());
    }
    return millis;
  }

  /**
   * Excel turns into dates only the texts that fit its own order, and swaps day and month in those.
   */
  private void checkNotHalfConverted(Value anyDate) {
    if (isWorkbook && evidence.isNeeded() && latestDayOfMonth > 0 && latestDayOfMonth <= 12) {
      throw new InputException(
          anyDate.origin(),
          "some dates are date cells and some are text, so Excel may have swapped day and month."
              + " Give stepsim the file as it was exported, or write all dates as in 2026-01-31.");
    }
  }

  /** A start without an offset is on the clock of the earliest release, and the other way round. */
  private OffsetDateTime start(DateOrder order, Value anyDate) {
    OffsetDateTime earliest = earliestRelease.get(order);
    if (options.start().isPresent()) {
      Value start = options.start().get();
      ZoneOffset usual =
          earliest != null ? earliest.getOffset() : offsetOf(anyDate).orElse(ZoneOffset.UTC);
      return startOf(start, options.dateOrder()).atOffset(offsetOf(start).orElse(usual));
    }
    if (earliest == null) {
      WrittenDate.of(anyDate.text()).ifPresent(date -> local(anyDate, date, order));
      throw anyDate.but(
          "no release is a date, so nothing says when time starts. Add a line such as start:"
              + " 2026-01-31 06:00 to the scenario");
    }
    return earliest;
  }

  private static Optional<ZoneOffset> offsetOf(Value value) {
    return WrittenDate.of(value.text()).flatMap(WrittenDate::offset);
  }

  private static LocalDateTime startOf(Value start, Optional<DateOrder> given) {
    WrittenDate date =
        WrittenDate.of(start.text())
            .orElseThrow(() -> start.but("it must be a date such as 2026-01-31 06:00"));
    DateEvidence alone = new DateEvidence();
    alone.learnFrom(start, date);
    return local(start, date, given.orElseGet(alone::settle));
  }

  private static LocalDateTime local(Value cell, WrittenDate date, DateOrder order) {
    if (date.hasUnknownMonth()) {
      throw cell.but(
          "that is not the name of one month in a language that stepsim knows. Write it as a"
              + " number");
    }
    return date.under(order)
        .orElseThrow(
            () ->
                cell.but(
                    "there is no such day"
                        + (date.ownOrder().isPresent() ? "" : " with the " + order.words())));
  }
}
