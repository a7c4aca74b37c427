package stepsim.analysis.calibrate.log;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.zone.ZoneOffsetTransition;

/**
 * Describes a change to or from summer time. It skips an hour of the clock, or repeats one.
 *
 * @param from when that hour begins, in the log's time
 * @param length how long that hour is, which in a few places is not an hour
 */
record ClockChange(LocalDateTime before, LocalDateTime after, long from, long length) {
  /** The origin is what the log's clock showed at its time 0. */
  static ClockChange of(ZoneOffsetTransition change, LocalDateTime origin) {
    LocalDateTime before = change.getDateTimeBefore();
    LocalDateTime after = change.getDateTimeAfter();
    return new ClockChange(
        before,
        after,
        Duration.between(origin, change.isGap() ? before : after).toMillis(),
        change.getDuration().abs().toMillis());
  }

  boolean goesBack() {
    return after.isBefore(before);
  }

  long until() {
    return from + length;
  }

  boolean covers(long time) {
    return time >= from && time < until();
  }

  /** Returns words such as "back from 03:00 to 02:00 on 2026-10-25, when summer time ended". */
  String words() {
    return "%s from %s to %s on %s, when summer time %s"
        .formatted(
            goesBack() ? "back" : "forward",
            before.toLocalTime(),
            after.toLocalTime(),
            before.toLocalDate(),
            goesBack() ? "ended" : "began");
  }
}
