package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One stepper's sequence, with the frontier after its first lots and the {@link BackwardRecursion tail} of its
 * last ones, so that a change is judged by emulating only the lots in it. Both are worked out when
 * they are needed, so changes that lie near each other cost least. Not thread-safe.
 */
public final class Timeline {
  private final StepperEmulator emulator;
  private final BackwardRecursion backward;
  private final Frontier trial;
  private int[] sequence;
  private int length;

  // By the number of lots in them.
  private final List<Frontier> heads = new ArrayList<>();
  private final List<Frontier> tails = new ArrayList<>();
  private int knownHeads;
  private int knownTails;

  public Timeline(StepperEmulator emulator, int[] lots) {
    this.emulator = emulator;
    backward = emulator.backward();
    trial = emulator.newFrontier();
    sequence = lots.clone();
    length = lots.length;
    heads.add(emulator.newFrontier());
    tails.add(backward.newTail());
  }

  public int length() {
    return length;
  }

  public int lotAt(int position) {
    return sequence[position];
  }

  /** A copy. */
  public int[] sequence() {
    return Arrays.copyOf(sequence, length);
  }

  /** When the last of its lots is back, or 0 if there are none. This is exact. */
  public long finish() {
    return head(length).lastReturn;
  }

  /** The finish as far as the tails tell it, which takes less work after a change. */
  public long estimate() {
    return backward.finish(head(knownHeads), tail(length - knownHeads));
  }

  /** The same as it would be after {@link #replace}. */
  public long estimate(int from, int until, int[] lots, int count) {
    trial.copyFrom(head(from));
    for (int i = 0; i < count; i++) {
      emulator.append(trial, lots[i]);
    }

    return backward.finish(trial, tail(length - until));
  }

  /** Puts the first {@code count} of some lots in the place of a stretch of the sequence. */
  public void replace(int from, int until, int[] lots, int count) {
    int behind = length - until;
    length = from + count + behind;
    if (length > sequence.length) {
      sequence = Arrays.copyOf(sequence, 2 * length);
    }
    System.arraycopy(sequence, until, sequence, from + count, behind);
    System.arraycopy(lots, 0, sequence, from, count);
    knownHeads = Math.min(knownHeads, from);
    knownTails = Math.min(knownTails, behind);
  }

  private Frontier head(int lots) {
    for (; knownHeads < lots; knownHeads++) {
      emulator.append(copyToNext(heads, knownHeads), sequence[knownHeads]);
    }
    return heads.get(lots);
  }

  private Frontier tail(int lots) {
    for (; knownTails < lots; knownTails++) {
      backward.prepend(copyToNext(tails, knownTails), sequence[length - 1 - knownTails]);
    }
    return tails.get(lots);
  }

  private static Frontier copyToNext(List<Frontier> frontiers, int index) {
    if (index + 1 == frontiers.size()) {
      frontiers.add(frontiers.get(index).copy());
    } else {
      frontiers.get(index + 1).copyFrom(frontiers.get(index));
    }
    return frontiers.get(index + 1);
  }
}
