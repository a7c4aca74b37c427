package stepsim.analysis.calibrate.log;

import java.time.LocalDateTime;
import java.util.BitSet;
import stepsim.input.Limits;
import stepsim.model.Millis;

/**
 * Notes on which days a log has times, so that only those are searched for a change of the clock.
 */
final class LoggedDays {
  private final LocalDateTime origin;
  private final BitSet days = new BitSet();
  private long first;
  private long last;

  /** The origin is what the log's clock showed at time 0. */
  LoggedDays(LocalDateTime origin) {
    this.origin = origin;
  }

  void add(long time) {
    first = Math.min(first, time);
    last = Math.max(last, time);
    days.set(dayOf(time));
  }

  /** Says whether the log has a time within about a day of this one. */
  boolean has(long time) {
    return !days.get(dayOf(time) - 1, dayOf(time) + 2).isEmpty();
  }

  LocalDateTime origin() {
    return origin;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  /** No date is further from the origin than the longest duration, so the result is positive. */
  private static int dayOf(long time) {
    return (int) ((time + 2 * Limits.DURATION) / Millis.DAY);
  }
}
