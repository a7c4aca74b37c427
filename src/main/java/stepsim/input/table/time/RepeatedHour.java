package stepsim.input.table.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * Tells the two showings of an hour apart when summer time ends, from the order of a table's rows.
 * For example, 02:10 after 02:50 is in the second showing, and so are the rows that follow it.
 */
public final class RepeatedHour {
  private LocalDateTime previous = LocalDateTime.MIN;
  private boolean isSecond;

  /** Returns the moment of the next row's time. */
  public ZonedDateTime next(LocalDateTime time, ZoneId zone) {
    ZonedDateTime first = time.atZone(zone);
    if (zone.getRules().getValidOffsets(time).size() < 2) {
      return first;
    }
    isSecond =
        time.toLocalDate().equals(previous.toLocalDate()) && (isSecond || time.isBefore(previous));
    previous = time;
    return isSecond ? first.withLaterOffsetAtOverlap() : first;
  }
}
