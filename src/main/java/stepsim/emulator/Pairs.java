package stepsim.emulator;

/** Equation 1 for the usual tool, with at most two chambers a step. That needs no branch. */
final class Pairs {
  /** For each step, in the array of free times. */
  static final int SLOTS = 2;

  private Pairs() {}

  static void release(long[] free, int offset, long time) {
    long other = free[offset + 1];
    free[offset] = Math.min(other, time);
    free[offset + 1] = Math.max(other, time);
  }

  /** For a tool in which no wafer blocks. */
  static long passOne(long[] free, long[] times, long docked) {
    long time = docked;
    for (int step = 0; step < times.length; step++) {
      time = Math.max(time, free[SLOTS * step]) + times[step];
      release(free, SLOTS * step, time);
    }
    return time;
  }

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

  /** Two wafers in one sweep halve the loads and stores. */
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
