package stepsim.emulator;

/**
 * Updates the times at which like resources, such as a stepper's ports, come free. The times are
 * kept sorted in a slice of an array, so the next resource to come free is always the first.
 */
final class FreeTimes {
  /** A slot that only pads an array has this free time, so the slot is never taken. */
  static final long NEVER = Long.MAX_VALUE;

  /**
   * Up to this many times are moved by a loop, which avoids the overhead of a call to copy them.
   */
  private static final int FEW = 8;

  private FreeTimes() {}

  /**
   * Takes the resource that comes free first, and gives it back at the given time. For example, the
   * time 7 turns [2, 5, 9] into [5, 7, 9].
   */
  static void replaceFirst(long[] sorted, long time) {
    replaceFirst(sorted, 0, sorted.length, time);
  }

  static void replaceFirst(long[] sorted, int offset, int size, long time) {
    int slot = offset + size - 1;
    while (slot > offset && sorted[slot] > time) {
      slot--;
    }
    if (size > FEW) {
      System.arraycopy(sorted, offset + 1, sorted, offset, slot - offset);
    } else {
      for (int earlier = offset; earlier < slot; earlier++) {
        sorted[earlier] = sorted[earlier + 1];
      }
    }
    sorted[slot] = time;
  }
}
