package stepsim.emulator;

import java.util.Arrays;

/**
 * Applies equation 1 to a tool with many chambers at a step, in a time that does not grow with
 * their number.
 *
 * <p>A wafer takes the first free time from each step's slice, and its own is mostly the new last
 * one. So no time is moved to close the gap. All slices slide one slot along the array instead,
 * each into the slot that the next one has given up. With steps of three and two chambers, [a b
 * c][d e] becomes [b c x][e y], one slot further on. The slices are moved back once, after the lot.
 */
final class SlidingPass {
  /**
   * The slices can slide this far, so a larger lot is passed in parts. A carrier holds 25 wafers.
   */
  static final int SPARE_SLOTS = 25;

  private SlidingPass() {}

  /**
   * Passes all the wafers of a lot, and returns when the last one finishes.
   *
   * @param offsets These are where each step's slice starts, and then where the spare slots start.
   */
  static long pass(
      long[] free, int[] offsets, long[] times, boolean[] holdsWafer, int wafers, long docked) {
    int slots = offsets[times.length];
    long finished = docked;
    for (int left = wafers; left > 0; left -= SPARE_SLOTS) {
      int part = Math.min(left, SPARE_SLOTS);
      for (int slide = 0; slide < part; slide++) {
        finished = passOne(free, offsets, times, holdsWafer, slide, docked);
      }
      System.arraycopy(free, part, free, 0, slots);
      Arrays.fill(free, slots, slots + part, FreeTimes.NEVER);
    }
    return finished;
  }

  private static long passOne(
      long[] free, int[] offsets, long[] times, boolean[] holdsWafer, int slide, long docked) {
    int taken = slide;
    long finished = Math.max(docked, free[taken]) + times[0];
    for (int step = 1; step < times.length; step++) {
      int next = offsets[step] + slide;
      long started = Math.max(finished, free[next]);
      insert(free, taken + 1, next, holdsWafer[step - 1] ? started : finished);
      finished = started + times[step];
      taken = next;
    }
    insert(free, taken + 1, offsets[times.length] + slide, finished);
    return finished;
  }

  /** Puts a time into its place among the slots from first to last, of which the last is empty. */
  private static void insert(long[] free, int first, int last, long time) {
    int slot = last;
    while (slot > first && free[slot - 1] > time) {
      free[slot] = free[slot - 1];
      slot--;
    }
    free[slot] = time;
  }
}
