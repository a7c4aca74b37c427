package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import stepsim.model.PlannedStop;

/**
 * The stops of one stepper up to a horizon, in the form that {@link UpTime} looks up. Stops that
 * overlap or touch are joined into one. Times count from the fab state.
 */
final class StopList {
  private final long horizon;
  private final long downFor;
  private final int count;

  /** These are the real times at which the stops begin. */
  private final long[] starts;

  /** These are the readings of the stepper's clock during the stops. */
  private final long[] readings;

  /** Element i is the total length of the first i stops. */
  private final long[] lost;

  private final long lastReading;

  /**
   * Lists the stops.
   *
   * @param planned These are the stops that begin before the horizon, earliest first.
   * @param underWay The stop that is under way lasts this much longer.
   */
  StopList(List<PlannedStop> planned, long now, long underWay, long horizon) {
    this.horizon = horizon;
    starts = new long[planned.size()];
    readings = new long[planned.size()];
    lost = new long[planned.size() + 1];
    int joined = 0;
    long upAgain = underWay;
    long firstUp = underWay;
    for (PlannedStop stop : planned) {
      long start = stop.start() - now;
      long end = stop.expectedEnd() - now;
      if (end == start) {
        continue;
      }
      if (start > upAgain) {
        starts[joined] = start;
        readings[joined] = start - lost[joined];
        joined++;
      }
      upAgain = Math.max(upAgain, end);
      if (joined == 0) {
        firstUp = upAgain;
      } else {
        lost[joined] = upAgain - readings[joined - 1];
      }
    }
    count = joined;
    downFor = firstUp;
    lastReading = clockAt(horizon);
  }

  long horizon() {
    return horizon;
  }

  /** Returns the clock's reading at the horizon. The list is complete only for lower readings. */
  long lastReading() {
    return lastReading;
  }

  /** Returns when the stepper is up again after the stop under way and the stops that join it. */
  long downFor() {
    return downFor;
  }

  long clockAt(long realTime) {
    int begun = countBelow(starts, realTime);
    return begun == 0 ? realTime : Math.max(readings[begun - 1], realTime - lost[begun]);
  }

  long firstTimeAt(long reading) {
    return reading + lost[countBelow(readings, reading)];
  }

  OptionalLong firstStopBetween(long from, long until) {
    int next = countBelow(readings, clockAt(from));
    return next < count && starts[next] < until
        ? OptionalLong.of(readings[next])
        : OptionalLong.empty();
  }

  private int countBelow(long[] rising, long value) {
    int index = Arrays.binarySearch(rising, 0, count, value);
    return index < 0 ? -index - 1 : index;
  }
}
