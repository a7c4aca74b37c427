package stepsim.input.table;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableOptions.Start;
import stepsim.input.table.time.DateEvidence;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.RepeatedHour;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.time.Zone;
import stepsim.model.Millis;

/**
 * Turns the dates of one table into times from the start. It must hear of all before it reads any.
 * Dates without a zone are in the zone that the user gave, or else taken as they stand, so no
 * machine's time zone plays a part.
 */
public final class Dates {
  private final TableOptions options;
  private final boolean isWorkbook;
  private final Optional<LocalDateTime> startTime;
  private final DateEvidence evidence = new DateEvidence();
  private final Map<DateOrder, ZonedDateTime> earliestRelease = new EnumMap<>(DateOrder.class);
  private final Map<Optional<Zone>, Value> firstInZone = new LinkedHashMap<>();
  private final Map<DateOrder, RepeatedHour> releasesHeard = new EnumMap<>(DateOrder.class);
  private final RepeatedHour releasesRead = new RepeatedHour();
  private boolean usesFormat;
  private @Nullable Value firstRepeated;
  private @Nullable Value first;
  private @Nullable Calendar calendar;

  /** Of the dates that are written year first, as a workbook's date cells are; 0 if none is. */
  private int latestDayOfMonth;

  private record Calendar(DateOrder order, ZonedDateTime start) {}

  public Dates(TableOptions options, boolean isWorkbook) {
    this.options = options;
    this.isWorkbook = isWorkbook;
    startTime = options.start().map(start -> timeOf(start, options.dateOrder()));
    startTime.ifPresent(evidence::learnFromStart);
  }

  /** A start stands alone, so it must leave no doubt by itself. */
  public static Start readStart(Value given, Optional<DateOrder> order) {
    WrittenDate date =
        WrittenDate.of(given.text())
            .orElseThrow(() -> given.but("it must be a date such as 2026-01-31 06:00"));
    Start start = new Start(given, date);
    timeOf(start, order);
    return start;
  }

  public void learnFrom(Value cell, WrittenDate date, boolean isRelease) {
    evidence.learnFrom(cell, date);
    first = first == null ? cell : first;
    if (date.ownOrder().equals(Optional.of(DateOrder.YMD))) {
      latestDayOfMonth = Math.max(latestDayOfMonth, Integer.parseInt(date.parts().get(2)));
    }
    firstInZone.putIfAbsent(zoneOf(date), cell);
    usesFormat =
        usesFormat || options.dateFormat().flatMap(one -> one.read(cell.text())).isPresent();
    for (DateOrder order : isRelease ? List.of(DateOrder.values()) : List.<DateOrder>of()) {
      RepeatedHour releases = releasesHeard.computeIfAbsent(order, unused -> new RepeatedHour());
      date.under(order)
          .map(time -> releases.next(time, Zone.idOf(zoneOf(date))))
          .ifPresent(time -> earliestRelease.merge(order, time, (a, b) -> a.isAfter(b) ? b : a));
    }
  }

  /** Call it once all dates are heard of. It says how they are read, if there are any. */
  public Optional<String> settle() {
    if (first == null) {
      return Optional.empty();
    }
    options
        .start()
        .ifPresent(start -> firstInZone.putIfAbsent(zoneOf(start.date()), start.given()));
    checkZones();
    checkNotHalfConverted(first);
    DateOrder order = options.dateOrder().orElseGet(evidence::settle);
    calendar = new Calendar(order, start(order, first));
    return Optional.of(
        "dates count from "
            + calendar.start().toLocalDateTime().toString().replace('T', ' ')
            + zoneInWords(calendar.start())
            + (options.start().isPresent() ? ", the scenario's start" : ", the earliest release")
            + (evidence.isNeeded() ? ", and are read " + order.words() + "." : "."));
  }

  /** Returns sentences on what the user's options did not settle. Call it after the last date. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (options.dateFormat().isPresent() && first != null && !usesFormat) {
      remarks.add(
          "No date has the form %s, so they are read in their own."
              .formatted(Spelling.quote(options.dateFormat().get().pattern())));
    }
    if (firstRepeated != null) {
      remarks.add(
          "The clocks show %s twice, as summer time ends. Such a time is taken for the first, unless it is a release that follows a later one in the table."
              .formatted(Spelling.quote(firstRepeated.text())));
    }
    return remarks;
  }

  /** Returns what the clock showed at time 0. Call it once the dates are settled. */
  public LocalDateTime start() {
    return requireNonNull(calendar).start().toLocalDateTime();
  }

  /** Whether time 0 is only the earliest release, from which a plain duration may not be meant. */
  public boolean startsAtEarliestRelease() {
    return calendar != null && options.start().isEmpty();
  }

  /** If nothing names a start, a time of day counts from midnight too. */
  public boolean startsAtMidnight() {
    Optional<LocalDateTime> start =
        startTime.or(() -> Optional.ofNullable(calendar).map(one -> one.start().toLocalDateTime()));
    return start.map(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT)).orElse(true);
  }

  /** Negative before the start. */
  public long sinceStart(Value cell, WrittenDate date) {
    return sinceStart(cell, date, new RepeatedHour());
  }

  /** The same for the releases of a list, which must be asked for in the order of their rows. */
  public long releaseSinceStart(Value cell, WrittenDate date) {
    return sinceStart(cell, date, releasesRead);
  }

  private long sinceStart(Value cell, WrittenDate date, RepeatedHour order) {
    Calendar settled = requireNonNull(calendar);
    checkZoneFits(cell, date);
    ZonedDateTime time = zoned(cell, date, local(cell, date, settled.order()), order);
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

  /** A date without a zone, or with one that could be several, cannot be set against another's. */
  private void checkZones() {
    // No zone at all is named first, as the likelier slip.
    Optional<Zone> unclear =
        firstInZone.keySet().stream()
            .flatMap(Optional::stream)
            .filter(zone -> zone.id().isEmpty() && !firstInZone.containsKey(Optional.<Zone>empty()))
            .findFirst();
    Value cell = firstInZone.get(unclear);
    if (cell == null || firstInZone.size() == 1) {
      return;
    }
    Value other =
        firstInZone.values().stream().filter(one -> !one.equals(cell)).findFirst().orElse(cell);
    String where = other.label() + " at " + other.origin();
    if (unclear.isEmpty()) {
      throw cell.but(
          "it has no time zone, while "
              + where
              + " has. Add its zone, as in 2026-01-31 06:00+08:00, or to its column's heading, as"
              + " in (UTC+8)");
    }
    throw cell.but(
        Spelling.quote(unclear.get().name())
            + " does not say which time zone that is, and "
            + where
            + " is in another. Write the zone as in +08:00 or Asia/Taipei");
  }

  /** A long log is settled from a sample of its dates, so another date may be the odd one. */
  private void checkZoneFits(Value cell, WrittenDate date) {
    boolean allAreKnown = zoneOf(date).flatMap(Zone::id).isPresent() && zonesAreKnown();
    if (!allAreKnown && !firstInZone.containsKey(zoneOf(date))) {
      throw cell.but("its time zone cannot be set against that of the other dates");
    }
  }

  private Optional<Zone> zoneOf(WrittenDate date) {
    return date.zone().or(options::timeZone);
  }

  private boolean zonesAreKnown() {
    return firstInZone.keySet().stream().allMatch(zone -> zone.flatMap(Zone::id).isPresent());
  }

  private String zoneInWords(ZonedDateTime start) {
    return zonesAreKnown() ? " UTC" + start.getOffset().getId().replace("Z", "") : "";
  }

  private ZonedDateTime zoned(
      Value cell, WrittenDate date, LocalDateTime time, RepeatedHour order) {
    ZoneId zone = Zone.idOf(zoneOf(date));
    int showings = zone.getRules().getValidOffsets(time).size();
    if (showings == 2 && date.zone().isEmpty()) {
      firstRepeated = firstRepeated == null ? cell : firstRepeated;
      return order.next(time, zone);
    }
    if (showings != 1) {
      throw cell.but(
          "the clocks of "
              + zone
              + " change then, and show that time twice or never. Add its offset, as in +01:00");
    }
    if (firstInZone.size() > 1 && date.zone().filter(one -> one.isOutOfSeason(time)).isPresent()) {
      throw cell.but(
          date.zone().get().name()
              + " is a winter time, and clocks show summer time on that day. Write the zone as in"
              + " +01:00 or Europe/Berlin");
    }
    return time.atZone(zone);
  }

  private ZonedDateTime start(DateOrder order, Value anyDate) {
    ZonedDateTime earliest = earliestRelease.get(order);
    if (options.start().isPresent()) {
      Start start = options.start().get();
      return zoned(start.given(), start.date(), startTime.orElseThrow(), new RepeatedHour());
    }
    if (earliest == null) {
      WrittenDate.of(anyDate.text()).ifPresent(date -> local(anyDate, date, order));
      throw anyDate.but(
          "no release is a date, so nothing says when time starts. Add a line such as start:"
              + " 2026-01-31 06:00 to the scenario");
    }
    return earliest;
  }

  /** The order is not part of the start, since a table's heading may state one. */
  private static LocalDateTime timeOf(Start start, Optional<DateOrder> order) {
    DateEvidence alone = new DateEvidence();
    alone.learnFrom(start.given(), start.date());
    return local(start.given(), start.date(), order.orElseGet(alone::settle));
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
