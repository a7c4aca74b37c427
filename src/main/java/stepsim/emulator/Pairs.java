package stepsim.emulator;

/**
 * Applies equation 1 to the usual tool, which has at most two chambers at each step. Two free times
 * are kept sorted by one minimum and one maximum, which is quicker than the loop in {@link
 * FreeTimes}.
 */
final class Pairs {
  /** Each step has this many slots in the array of free times, even if it has only one chamber. */
  static final int SLOTS = 2;

  private Pairs() {}

  /** Replaces the sooner of a step's two free times, and keeps the two sorted. */
  static void release(long[] free, int offset, long time) {
    long other = free[offset + 1];
    free[offset] = Math.min(other, time);
    free[offset + 1] = Math.max(other, time);
  }

  /**
   * Passes one wafer through a tool in which no wafer blocks, and returns when the wafer finishes.
   */
  static long passOne(long[] free, long[] times, long docked) {
    long time = docked;
    for (int step = 0; step < times.length; step++) {
      time = Math.max(time, free[SLOTS * step]) + times[step];
      release(free, SLOTS * step, time);
    }
    return time;
  }

  /** Passes one wafer through a tool in which a finished wafer may have to stay in its chamber. */
  static long passOneBlocking(long[] free, long[] times, boolean[] holdsWafer, long docked) {
    long finished = Math.max(docked, free[0]) + times[0];
    for (int step = 1; step < times.length; step++) {
      long started = Math.max(finished, free[SLOTS * step]);
      release(free, SLOTS * (step - 1), holdsWafer[step - 1] ? started : finished);
      finished = started + times[step];
    }
    release(free, SLOTS * (times.length - 1), finished);
    return finished;
  }

  /**
   * Does the same as two calls of {@link #passOne}, with half the reads and writes of the array.
   */
  static long passTwo(long[] free, long[] times, long docked) {
    long first = docked;
    long second = docked;
    for (int step = 0; step < times.length; step++) {
      long later = free[SLOTS * step + 1];
      first = Math.max(first, free[SLOTS * step]) + times[step];
      second = Math.max(second, Math.min(later, first)) + times[step];
      later = Math.max(later, first);
      free[SLOTS * step] = Math.min(later, second);
      free[SLOTS * step + 1] = Math.max(later, second);
    }
    return second;
  }
}
