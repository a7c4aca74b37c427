package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Holds one stepper's sequence during a search, and estimates the finish after a change by
 * emulating only the changed lots. The lots before the change are summed up in a frontier, called
 * the head, and the lots after the change in a {@link BackwardRecursion tail}.
 *
 * <p>Heads and tails are computed when they are needed, and are kept until a change makes them out
 * of date. So changes that lie near each other take the least time. The class is not thread-safe.
 */
public final class Timeline {
  private final StepperEmulator emulator;
  private final BackwardRecursion backward;
  private final Frontier trial;
  private int[] sequence;
  private int length;

  // Element i covers the first or the last i lots, and is valid up to knownHeads or knownTails.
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

  /** Returns a copy of the sequence. */
  public int[] sequence() {
    return Arrays.copyOf(sequence, length);
  }

  /** Returns exactly when the last lot is back, or 0 if there are no lots. */
  public long finish() {
    return head(length).finish;
  }

  /**
   * Estimates the finish from a head and a tail, which is quicker than {@link #finish} after a
   * change.
   */
  public long estimate() {
    return emulator.realReturn(backward.finish(head(knownHeads), tail(length - knownHeads)));
  }

  /**
   * Estimates what the finish would be after {@link #replace}, and leaves the sequence unchanged.
   */
  public long estimate(int from, int until, int[] lots, int count) {
    trial.copyFrom(head(from));
    for (int i = 0; i < count; i++) {
      emulator.appendOnClock(trial, lots[i]);
    }

    return emulator.realReturn(backward.finish(trial, tail(length - until)));
  }

  /**
   * Replaces the lots from {@code from} up to, but not including, {@code until} with the first
   * {@code count} of the given lots.
   */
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
