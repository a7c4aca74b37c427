package stepsim.emulator;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sequence of one-wafer lots on single chambers with a port for every lot, which is the classic
 * flow shop. There, a lot can be timed at every position in one sweep (Taillard 1990): the lots
 * before a position are summed up in its heads, and those after it in its tails. Not thread-safe.
 */
public final class FlowShop {
  private final long[][] times;
  private final boolean[] holdsWafer;
  private final boolean blocks;
  private final long wayOut;
  private final int[] sequence;
  private int length;

  /** Row i: when each step comes free after the first i lots. */
  private final long[][] heads;

  /** Row i: how long the last i lots need, from when each step comes free for them. */
  private final long[][] tails;

  private int knownHeads;
  private int knownTails;

  /** A place for a lot, and the makespan with the lot there. */
  public record Insertion(int position, long makespan) {}

  /** An empty sequence. The times are by lot and then by step. */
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

  /** A copy. */
  public int[] sequence() {
    return Arrays.copyOf(sequence, length);
  }

  public void adopt(int[] other) {
    length = other.length;
    System.arraycopy(other, 0, sequence, 0, length);
    knownHeads = 0;
    knownTails = 0;
  }

  /** The lot must be in the sequence. */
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

  /** Of equally good positions, it takes the first from {@code preferred} on, going round. */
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

  private void forget(int lotsBefore, int lotsAfter) {
    knownHeads = Math.min(knownHeads, lotsBefore);
    knownTails = Math.min(knownTails, lotsAfter);
  }

  /** Gives up, with a time of at least the limit, once it is clear that it cannot stay below. */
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

  /** Equation 1. */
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

  /** Equation 1 read backwards: the longest way from each step's start to the end of the plan. */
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
