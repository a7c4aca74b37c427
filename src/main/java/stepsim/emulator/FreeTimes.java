package stepsim.emulator;

/** When each of a group of like resources comes free, soonest first, in a slice of an array. */
final class FreeTimes {
  /** The free time of a padding slot, which is never taken. */
  static final long NEVER = Long.MAX_VALUE;

  /** Up to so many, a loop moves the times sooner than a call to copy them. */
  private static final int FEW = 8;

  private FreeTimes() {}

  /** Takes the resource that comes free first, and gives it back at the given time. */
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
