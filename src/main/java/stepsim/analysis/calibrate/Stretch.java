package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stands for consecutive lots of a tool's log, from index {@code first} to just before {@code
 * until}.
 */
record Stretch(int first, int until) {
  /**
   * Splits this stretch into parts in which the tool was kept busy. A new part begins at each lot
   * that did not have to wait for the lot before it.
   */
  List<Stretch> busyParts(BitSet cameInTime) {
    List<Stretch> parts = new ArrayList<>();
    for (int from = first; from < until; ) {
      int next = Math.min(until, cameInTime.nextClearBit(from + 1));
      parts.add(new Stretch(from, next));
      from = next;
    }
    return parts;
  }

  IntStream lots() {
    return IntStream.range(first, until);
  }

  boolean contains(int lot) {
    return first <= lot && lot < until;
  }
}
