package stepsim.input.table.time;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.input.Spelling;
import stepsim.input.Value;

/** Settles from all the dates of a file which of their numbers is the day, or refuses to guess. */
public final class DateEvidence {
  private static final String ADVICE =
      ". Give --date-order dmy, mdy or ymd, or write it as in 2026-01-31";

  /** For each order, the first date that cannot be read in it. */
  private final Map<DateOrder, Value> against = new EnumMap<>(DateOrder.class);

  private final Map<DateOrder, LongSummaryStatistics> seconds = new EnumMap<>(DateOrder.class);
  private @Nullable Value firstTwoWay;
  private @Nullable Value firstShort;
  private boolean allDotted = true;
  private boolean allRunsOfDigits = true;
  private boolean isNeeded;

  /** A date that is none in any order says nothing, and is refused when it is read. */
  public void learnFrom(Value cell, WrittenDate date) {
    if (Stream.of(DateOrder.values()).allMatch(order -> date.under(order).isEmpty())) {
      return;
    }
    for (DateOrder order : DateOrder.values()) {
      Optional<LocalDateTime> time = date.under(order);
      if (time.isEmpty()) {
        against.putIfAbsent(order, cell);
      } else {
        note(order, time.get());
      }
    }
    if (firstShort == null && date.mayStartWithYear()) {
      firstShort = cell;
    }
    if (date.ownOrder().isEmpty()) {
      isNeeded = true;
      allDotted &= date.usualOrder().equals(Optional.of(DateOrder.DMY));
      allRunsOfDigits &= date.usualOrder().equals(Optional.of(DateOrder.YMD));
      if (firstTwoWay == null && !date.under(DateOrder.DMY).equals(date.under(DateOrder.MDY))) {
        firstTwoWay = cell;
      }
    }
  }

  /** The dates are likely to lie near the scenario's start. */
  public void learnFromStart(LocalDateTime start) {
    Stream.of(DateOrder.values()).forEach(order -> note(order, start));
  }

  /** Whether some date's own form does not show its order. */
  public boolean isNeeded() {
    return isNeeded;
  }

  public DateOrder settle() {
    return isNeeded && allRunsOfDigits ? orderOfDigits() : orderOfNumbers();
  }

  /**
   * A run of digits has its year first, unless its dates lie closer together with the day first.
   */
  private DateOrder orderOfDigits() {
    boolean dayFirst = !against.containsKey(DateOrder.DMY);
    boolean yearFirst = !against.containsKey(DateOrder.YMD);
    return dayFirst && (!yearFirst || span(DateOrder.DMY) < span(DateOrder.YMD))
        ? DateOrder.DMY
        : DateOrder.YMD;
  }

  private DateOrder orderOfNumbers() {
    boolean dayFirst = !against.containsKey(DateOrder.DMY);
    boolean monthFirst = !against.containsKey(DateOrder.MDY);
    if (!dayFirst && !monthFirst) {
      return yearFirstOrConflict();
    }
    if (firstTwoWay != null && dayFirst && monthFirst && !allDotted) {
      throw firstTwoWay.but("the file does not settle which number is the day" + ADVICE);
    }
    DateOrder order = dayFirst ? DateOrder.DMY : DateOrder.MDY;
    // 26/01/05 and 26/01/06 are far more likely a day apart than a year.
    if (firstShort != null && yearMayLead(order)) {
      throw firstShort.but("the file does not settle which number is the year" + ADVICE);
    }
    return order;
  }

  private DateOrder yearFirstOrConflict() {
    if (!against.containsKey(DateOrder.YMD)) {
      return DateOrder.YMD;
    }
    Value other = requireNonNull(against.get(DateOrder.MDY));
    throw requireNonNull(against.get(DateOrder.DMY))
        .but(
            "that has the month first, while "
                + Spelling.quote(other.text())
                + " at "
                + other.origin()
                + " has not. Write all dates alike");
  }

  private boolean yearMayLead(DateOrder otherwise) {
    return !against.containsKey(DateOrder.YMD) && span(DateOrder.YMD) < span(otherwise);
  }

  private void note(DateOrder order, LocalDateTime time) {
    seconds
        .computeIfAbsent(order, unused -> new LongSummaryStatistics())
        .accept(time.toEpochSecond(ZoneOffset.UTC));
  }

  private long span(DateOrder order) {
    LongSummaryStatistics all = requireNonNull(seconds.get(order));
    return all.getMax() - all.getMin();
  }
}
