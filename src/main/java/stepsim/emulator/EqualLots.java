package stepsim.emulator;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepsim.model.Lot;

/**
 * Knows where a queue has long rows of lots that take a stepper equally long. It reads each lot
 * only once.
 */
final class EqualLots {
  /** Shorter rows are not worth a jump, and would only take memory. No result depends on it. */
  private static final int SHORTEST_ROW = 32;

  /**
   * This maps the number of a long row's first lot to the number of the lot that follows the row.
   */
  private final NavigableMap<Long, Long> ends = new TreeMap<>();

  private long rowStart;
  private long next;

  /**
   * Reads the lots that are new since the last call. A queue numbers all lots that it ever held,
   * and the first of these has the given number.
   */
  void read(List<Lot> lots, long first, long now) {
    ends.headMap(first, false).values().removeIf(end -> end <= first);
    if (next < first + 2) {
      next = first + 2;
      rowStart = next;
    }
    for (; next < first + lots.size(); next++) {
      int index = (int) (next - first);
      if (!followsAlike(lots.get(index - 2), lots.get(index - 1), lots.get(index), now)) {
        rowStart = next + 1;
      } else if (next - rowStart >= SHORTEST_ROW) {
        ends.put(rowStart, next + 1);
      }
    }
  }

  /** Returns how many lots, from this number on, are known to be like the lot before them. */
  int from(long number) {
    Map.Entry<Long, Long> row = ends.floorEntry(number);
    return row == null ? 0 : (int) Math.max(0, row.getValue() - number);
  }

  /**
   * Says whether the lot is the same job as the one before it, mask change included. A release that
   * is yet to come makes it unlike any.
   */
  private static boolean followsAlike(Lot earlier, Lot before, Lot lot, long now) {
    return lot.wafers() == before.wafers()
        && lot.recipes().equals(before.recipes())
        && lot.setup().equals(before.setup())
        && lot.mask().equals(before.mask()) == before.mask().equals(earlier.mask())
        && lot.release() <= now;
  }
}
