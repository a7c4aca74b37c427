package stepsim.emulator;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Times a sequence in the classic flow shop, where lots have one wafer, stages have one chamber,
 * and every lot has a port.
 *
 * <p>It finds a lot's best position by Taillard's (1990) method. The <em>heads</em> say when the
 * lots before a position free each step, and the <em>tails</em> say how long the lots after the
 * position still need. With both known, trying a position takes only one pass of the inserted lot.
 * The class is not thread-safe.
 */
public final class FlowShop {
  private final long[][] times;
  private final boolean[] holdsWafer;
  private final boolean blocks;
  private final long wayOut;
  private final int[] sequence;
  private int length;

  /** Row i says when each step comes free after the first i lots. */
  private final long[][] heads;

  /** Row i says how long the last i lots need, from when each step comes free for them. */
  private final long[][] tails;

  private int knownHeads;
  private int knownTails;

  /** Gives a position for a lot, and the makespan with the lot at that position. */
  public record Insertion(int position, long makespan) {}

  /** Starts with an empty sequence. The times are indexed by lot and then by step. */
  FlowShop(long[][] times, boolean[] holdsWafer, long[] firstFree, long wayOut) {
    this.times = times;
    this.holdsWafer = holdsWafer;
    this.wayOut = wayOut;
    blocks = IntStream.range(0, holdsWafer.length).anyMatch(step -> holdsWafer[step]);
    sequence = new int[times.length];
    heads = new long[times.length + 1][firstFree.length];
    heads[0] = firstFree;
    tails = new long[times.length + 1][firstFree.length];
  }

  /** Returns a copy of the sequence. */
  public int[] sequence() {
    return Arrays.copyOf(sequence, length);
  }

  public void adopt(int[] other) {
    length = other.length;
    System.arraycopy(other, 0, sequence, 0, length);
    knownHeads = 0;
    knownTails = 0;
  }

  /** Removes a lot, which must be in the sequence. */
  public void remove(int lot) {
    int position = 0;
    while (sequence[position] != lot) {
      position++;
    }
    length--;
    System.arraycopy(sequence, position + 1, sequence, position, length - position);
    forget(position, length - position);
  }

  public void insert(int position, int lot) {
    System.arraycopy(sequence, position, sequence, position + 1, length - position);
    sequence[position] = lot;
    forget(position, length - position);
    length++;
  }

  /**
   * Finds the position that gives the shortest makespan. A tie goes to the first position from
   * {@code preferred} on, wrapping round at the end.
   */
  public Insertion bestInsertion(int lot, int preferred) {
    for (; knownHeads < length; knownHeads++) {
      pass(heads[knownHeads], times[sequence[knownHeads]], heads[knownHeads + 1]);
    }
    for (; knownTails < length; knownTails++) {
      passBack(tails[knownTails], times[sequence[length - 1 - knownTails]], tails[knownTails + 1]);
    }
    int best = 0;
    long least = Long.MAX_VALUE;
    int position = preferred % (length + 1);
    for (int tried = 0; tried <= length; tried++) {
      long finish = finishBetween(heads[position], times[lot], tails[length - position], least);
      if (finish < least) {
        least = finish;
        best = position;
      }
      position = position == length ? 0 : position + 1;
    }
    return new Insertion(best, least + wayOut);
  }

  /** Marks the heads and tails that include a changed position as out of date. */
  private void forget(int lotsBefore, int lotsAfter) {
    knownHeads = Math.min(knownHeads, lotsBefore);
    knownTails = Math.min(knownTails, lotsAfter);
  }

  /**
   * Returns the finish with the lot between a head and a tail. To save time, it stops as soon as
   * the finish reaches the limit, and then returns some time at or above the limit.
   */
  private long finishBetween(long[] head, long[] lot, long[] tail, long limit) {
    long finish = 0;
    long time = 0;
    for (int step = 0; step < lot.length && finish < limit; step++) {
      time = Math.max(time, head[step]);
      if (blocks && step > 0 && holdsWafer[step - 1]) {
        finish = Math.max(finish, time + tail[step - 1]);
      }
      time += lot[step];
      finish = Math.max(finish, time + tail[step]);
    }
    return finish;
  }

  /** Applies equation 1 to one lot, to get the next head. */
  private void pass(long[] before, long[] lot, long[] after) {
    long time = 0;
    for (int step = 0; step < lot.length; step++) {
      time = Math.max(time, before[step]);
      if (blocks && step > 0 && holdsWafer[step - 1]) {
        after[step - 1] = time;
      }
      time += lot[step];
      after[step] = time;
    }
  }

  /** Applies equation 1 backwards to one lot, to get the next tail. */
  private void passBack(long[] after, long[] lot, long[] before) {
    long time = 0;
    for (int step = lot.length - 1; step >= 0; step--) {
      time = Math.max(time, after[step]) + lot[step];
      if (blocks && step > 0 && holdsWafer[step - 1]) {
        time = Math.max(time, after[step - 1]);
      }
      before[step] = time;
    }
  }
}
