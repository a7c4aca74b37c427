package stepsim.serve;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/**
 * Says which request must end when the heap is nearly full. That is the heaviest kind of work that
 * is going on, so a quick reading is not blamed for the memory of a study.
 */
final class MemoryWatch {
  /**
   * Work is cancelled once this share of the heap is in use, so that the server itself does not run
   * out of memory. The value was set by judgement.
   */
  private static final double MOST_MEMORY = 0.8;

  private final List<Semaphore> heaviestFirst;
  private final BooleanSupplier isShortOfMemory;

  /** Each queue but the last must have a single turn, which is taken while work goes on. */
  MemoryWatch(List<Semaphore> heaviestFirst, BooleanSupplier isShortOfMemory) {
    this.heaviestFirst = heaviestFirst;
    this.isShortOfMemory = isShortOfMemory;
  }

  /** Says whether the work that has a turn of this queue must end. */
  boolean mustEnd(Semaphore turns) {
    List<Semaphore> heavier = heaviestFirst.subList(0, heaviestFirst.indexOf(turns));
    BooleanSupplier isHeaviest =
        () -> heavier.stream().allMatch(queue -> queue.availablePermits() > 0);
    // Heavier work may begin while the garbage is collected, so the queues are looked at twice.
    return isHeaviest.getAsBoolean() && isShortOfMemory.getAsBoolean() && isHeaviest.getAsBoolean();
  }

  static boolean isHeapFullOfLiveData() {
    if (!isHeapFull()) {
      return false;
    }
    System.gc();
    return isHeapFull();
  }

  private static boolean isHeapFull() {
    Runtime java = Runtime.getRuntime();
    return java.totalMemory() - java.freeMemory() > MOST_MEMORY * java.maxMemory();
  }
}
