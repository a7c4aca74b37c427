package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One stepper's sequence with the frontier after each lot, so that a changed sequence is timed
 * without starting over. Not thread-safe.
 *
 * <p>Emulation starts at the first change. A few lots later the stepper has usually forgotten it:
 * its frontier is the old one, moved by a constant. The rest of that unchanged stretch is skipped.
 */
public final class Timeline {
  private static final int ABSENT = -1;

  private final StepperEmulator emulator;
  private final Frontier start;
  private final Frontier current;
  private final int[] sequence;
  private int length;
  private long finish;

  // By lot. The true frontier after a lot is the stored one moved by the lot's offset.
  private final int[] positions;
  private final @Nullable Frontier[] stored;
  private final long[] offsets;

  /** An empty sequence, for a batch of the given size. */
  public Timeline(StepperEmulator emulator, int lots) {
    this.emulator = emulator;
    start = emulator.newFrontier();
    current = emulator.newFrontier();
    sequence = new int[lots];
    positions = new int[lots];
    Arrays.fill(positions, ABSENT);
    stored = new Frontier[lots];
    offsets = new long[lots];
  }

  public int length() {
    return length;
  }

  /** When the last of its lots is back, or 0 if there are none. */
  public long finish() {
    return finish;
  }

  public void copySequenceTo(int[] target) {
    System.arraycopy(sequence, 0, target, 0, length);
  }

  /** The finish that the first {@code count} lots of another sequence would have. */
  public long tryOut(int[] other, int count) {
    return walk(other, count, false);
  }

  public void adopt(int[] other, int count) {
    finish = walk(other, count, true);
    for (int i = 0; i < length; i++) {
      positions[sequence[i]] = ABSENT;
    }
    length = count;
    for (int i = 0; i < length; i++) {
      sequence[i] = other[i];
      positions[other[i]] = i;
    }
  }

  private long walk(int[] other, int count, boolean keep) {
    int next = commonStretch(other, 0, count, 0);
    if (next == 0) {
      current.copyFrom(start);
    } else {
      resumeAfter(other[next - 1], 0);
    }
    while (next < count) {
      int lot = other[next++];
      emulator.append(current, lot);
      long move = moveSinceLastTime(lot);
      if (keep) {
        store(lot);
      }
      if (move != Frontier.UNLIKE) {
        next = skipStretch(other, next, count, move, keep);
      }
    }
    return current.lastReturn;
  }

  private long moveSinceLastTime(int lot) {
    if (positions[lot] == ABSENT) {
      return Frontier.UNLIKE;
    }
    long lead = current.leadOver(requireNonNull(stored[lot]));
    if (lead == Frontier.UNLIKE) {
      return lead;
    }
    long move = lead - offsets[lot];
    // Release times stay where they are, so with them only an unmoved frontier repeats itself.
    return move == 0 || !emulator.hasLateReleases() ? move : Frontier.UNLIKE;
  }

  /** Returns the position in the other sequence at which emulation must go on. */
  private int skipStretch(int[] other, int from, int count, long move, boolean keep) {
    int until = from + commonStretch(other, from, count, positions[other[from - 1]] + 1);
    if (until > from) {
      resumeAfter(other[until - 1], move);
    }
    for (int i = from; keep && i < until; i++) {
      offsets[other[i]] += move;
    }
    return until;
  }

  private int commonStretch(int[] other, int from, int count, int ownFrom) {
    int common = Arrays.mismatch(other, from, count, sequence, ownFrom, length);
    return common < 0 ? count - from : common;
  }

  private void resumeAfter(int lot, long move) {
    current.copyFrom(requireNonNull(stored[lot]));
    current.moveBy(offsets[lot] + move);
  }

  private void store(int lot) {
    Frontier slot = stored[lot];
    if (slot == null) {
      stored[lot] = current.copy();
    } else {
      slot.copyFrom(current);
    }
    offsets[lot] = 0;
  }
}
