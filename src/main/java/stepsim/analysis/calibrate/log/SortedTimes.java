package stepsim.analysis.calibrate.log;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Keeps times in ascending order, so that a binary search can count the events up to any moment.
 * For example, the entries up to a moment less the exits up to that moment are the wafers in a
 * stage.
 */
public final class SortedTimes {
  private final long[] times;

  /**
   * Holds the last answer. Wafers are mostly asked about in order, so the next answer is near it.
   * Any value gives the right answer, so threads may share it.
   */
  private int lastCount;

  private SortedTimes(long[] times) {
    this.times = times;
    Arrays.sort(times);
  }

  public static SortedTimes of(LongStream times) {
    return new SortedTimes(times.toArray());
  }

  public int size() {
    return times.length;
  }

  public long get(int index) {
    return times[index];
  }

  /** Returns how many of the times are at or before the given time. */
  public int countUpTo(double time) {
    int low = lastCount;
    int high = low;
    for (int step = 1; low > 0 && times[low - 1] > time; step *= 2) {
      high = low;
      low = Math.max(0, low - step);
    }
    for (int step = 1; high < times.length && times[high] <= time; step *= 2) {
      low = high;
      high = Math.min(times.length, high + step);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    lastCount = low;
    return low;
  }
}
