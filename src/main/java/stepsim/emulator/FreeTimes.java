package stepsim.emulator;

/** When each of a group of like resources comes free, as a min-heap in a slice of an array. */
final class FreeTimes {
  /** The free time of a padding slot, which is never taken. */
  static final long NEVER = Long.MAX_VALUE;

  private FreeTimes() {}

  /** As {@link #replaceSoonest}, but sorted throughout, so that equal times make equal arrays. */
  static void replaceFirst(long[] sorted, long time) {
    int slot = 0;
    while (slot + 1 < sorted.length && sorted[slot + 1] < time) {
      sorted[slot] = sorted[slot + 1];
      slot++;
    }
    sorted[slot] = time;
  }

  /** Takes the resource that comes free first, and gives it back at the given time. */
  static void replaceSoonest(long[] heap, int offset, int size, long time) {
    int parent = 0;
    for (int child = 1; child < size; child = 2 * parent + 1) {
      if (child + 1 < size && heap[offset + child + 1] < heap[offset + child]) {
        child++;
      }
      if (heap[offset + child] >= time) {
        break;
      }
      heap[offset + parent] = heap[offset + child];
      parent = child;
    }
    heap[offset + parent] = time;
  }
}
