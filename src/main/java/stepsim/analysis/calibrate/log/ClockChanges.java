package stepsim.analysis.calibrate.log;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.Trips.Trip;
import stepsim.model.Millis;

/**
 * Takes the changes to and from summer time out of a log whose dates have no zone. Left in, a
 * skipped hour would look like a failure, and a repeated hour like twice the chambers.
 */
final class ClockChanges {
  /** Between them, these zones have the dates and hours at which most fabs change their clocks. */
  private static final List<String> USUAL_ZONES =
      List.of(
          "Europe/Berlin",
          "Europe/London",
          "Europe/Athens",
          "America/New_York",
          "Asia/Jerusalem",
          "Australia/Sydney");

  /** The rows this near to a change show what is usual. It is enough for a few dozen lots. */
  private static final long SURROUNDINGS = 8 * Millis.HOUR;

  /** Says how far a log bears out that its clock changed. */
  enum Evidence {
    NONE,
    DOUBTFUL,
    PLAIN
  }

  private final Trips trips;
  private final boolean isLotHistory;
  private final Optional<ZoneId> zone;
  private final Consumer<String> notices;

  /** The zone is the one that the user gave. Without one, only a plain change is mended. */
  ClockChanges(Trips trips, boolean isLotHistory, Optional<ZoneId> zone, Consumer<String> notices) {
    this.trips = trips;
    this.isLotHistory = isLotHistory;
    this.zone = zone;
    this.notices = notices;
  }

  void mend(LoggedDays days) {
    List<ClockChange> changes =
        zone.map(Stream::of)
            .orElseGet(() -> USUAL_ZONES.stream().map(ZoneId::of))
            .flatMap(one -> changesOf(one, days).stream())
            .filter(change -> zone.isPresent() || days.has(change.from()))
            .distinct()
            .sorted(Comparator.comparingLong(ClockChange::from).reversed())
            .toList();
    // Mending moves only the later times, so the changes are taken from the last to the first.
    Optional<ClockChange> mended = Optional.empty();
    for (ClockChange change : changes) {
      boolean isSameNight =
          mended.filter(other -> other.from() - change.from() < Millis.DAY).isPresent();
      if (!isSameNight && mend(change)) {
        mended = Optional.of(change);
      }
    }
  }

  /** Returns whether the times were changed. */
  private boolean mend(ClockChange change) {
    List<Trip> near = trips.between(change.from() - SURROUNDINGS, change.until() + SURROUNDINGS);
    return change.goesBack() ? mendRepeatedHour(change, near) : mendSkippedHour(change, near);
  }

  private boolean mendSkippedHour(ClockChange change, List<Trip> near) {
    SkippedHour hour = new SkippedHour(change, near);
    if (zone.isPresent() && hour.isInUse()) {
      notices.accept(
          "the clocks of %s went %s, but the log has times in that hour, so its times are left as they stand. Check --time-zone."
              .formatted(zone.get(), change.words()));
      return false;
    }
    if (!accepts(change, hour.evidence())) {
      return false;
    }
    trips.shift(change.until(), -change.length());
    return true;
  }

  private boolean mendRepeatedHour(ClockChange change, List<Trip> near) {
    List<HourShownTwice> tools =
        near.stream().collect(Collectors.groupingBy(Trip::tool)).values().stream()
            .map(ofTool -> new HourShownTwice(change, ofTool, isLotHistory))
            .toList();
    if (!accepts(change, HourShownTwice.evidenceOf(tools))) {
      return false;
    }
    trips.shift(change.until(), change.length());
    tools.forEach(tool -> tool.mended().forEach(trips::replace));
    return true;
  }

  /** Says whether the change is to be mended, and tells the user. */
  private boolean accepts(ClockChange change, Evidence evidence) {
    if (zone.isPresent()) {
      notices.accept(
          "the clocks of %s went %s. The times are mended.".formatted(zone.get(), change.words()));
      return true;
    }
    if (evidence == Evidence.PLAIN) {
      notices.accept(
          "the log shows that its clock went %s. The times are mended. If the clock never changes, give --time-zone UTC."
              .formatted(change.words()));
    } else if (evidence == Evidence.DOUBTFUL) {
      notices.accept(
          "the log's clock may have gone %s. If it did, give its zone, as in --time-zone Europe/Berlin."
              .formatted(change.words()));
    }
    return evidence == Evidence.PLAIN;
  }

  private static List<ClockChange> changesOf(ZoneId zone, LoggedDays days) {
    List<ClockChange> changes = new ArrayList<>();
    LocalDateTime origin = days.origin();
    // No zone is more than a day from UTC.
    Instant from = origin.toInstant(ZoneOffset.UTC).plusMillis(days.first() - Millis.DAY);
    for (ZoneOffsetTransition next = zone.getRules().nextTransition(from);
        next != null && ClockChange.of(next, origin).from() <= days.last();
        next = zone.getRules().nextTransition(next.getInstant())) {
      changes.add(ClockChange.of(next, origin));
    }
    changes.removeIf(change -> change.until() <= days.first());
    return changes;
  }
}
