package stepsim.emulator;

/** When each of a group of like resources comes free, as a min-heap in a slice of an array. */
final class FreeTimes {
  /** The free time of a padding slot, which is never taken. */
  static final long NEVER = Long.MAX_VALUE;

  private FreeTimes() {}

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
