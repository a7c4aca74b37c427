package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Equation 1 along a row of steps. The chambers' free times lie in one array, soonest first within
 * each step, which is padded to at least two slots.
 */
final class Track {

  private final int[] chambers;
  private final int[] offsets;
  private final boolean[] holdsWafer;
  private final boolean pairsOnly;
  private final boolean neverBlocks;
  private final long[] setBack;
  private final int aligner;
  private final int trackEnd;

  /** Each step runs on a clock that is set back by so much. */
  Track(List<Steps.Step> steps, long[] setBack) {
    this.setBack = setBack;
    chambers = steps.stream().mapToInt(Steps.Step::chambers).toArray();
    offsets = new int[steps.size() + 1];
    holdsWafer = new boolean[steps.size()];

    for (int step = 0; step < steps.size(); step++) {
      offsets[step + 1] = offsets[step] + Math.max(Pairs.SLOTS, chambers[step]);
      holdsWafer[step] = steps.get(step).holdsWafer();
    }
    aligner = indexOf(steps, Steps.Step::mask);
    trackEnd = indexOf(steps, Steps.Step::endsTrack);
    pairsOnly = Arrays.stream(chambers).allMatch(count -> count <= Pairs.SLOTS);
    neverBlocks = steps.stream().noneMatch(Steps.Step::holdsWafer);
  }

  /** Lays out each step's free times, soonest first, as one array. */
  long[] pack(long[][] free) {
    long[] packed = new long[offsets[free.length]];
    Arrays.fill(packed, FreeTimes.NEVER);
    for (int step = 0; step < free.length; step++) {
      System.arraycopy(free[step], 0, packed, offsets[step], free[step].length);
    }
    return packed;
  }

  /** The opposite of {@link #pack}. */
  long[][] unpack(long[] packed) {
    long[][] free = new long[chambers.length][];
    Arrays.setAll(
        free, step -> Arrays.copyOfRange(packed, offsets[step], offsets[step] + chambers[step]));
    return free;
  }

  boolean hasSingleChambers() {
    return Arrays.stream(chambers).allMatch(count -> count == 1);
  }

  boolean hasAligner() {
    return aligner >= 0;
  }

  /** By step; a copy. */
  boolean[] holdsWafer() {
    return holdsWafer.clone();
  }

  long soonest(long[] free, int step) {
    return free[offsets[step]];
  }

  /** Keeps the aligner out of use for longer, if there is one. */
  void changeMask(long[] free, long soonestStart, long time) {
    if (aligner >= 0) {
      int slot = offsets[aligner];
      free[slot] = Math.max(free[slot], soonestStart - setBack[aligner]) + time;
    }
  }

  /** When the aligner's last wafer has left it. There must be one. */
  long alignerFree(long[] free) {
    return soonest(free, aligner) + setBack[aligner];
  }

  /** Closes the first step until the track has emptied and been set up. */
  void setUp(long[] free, long soonestStart, long time) {
    closeUntil(free, 0, Math.max(soonestStart, emptyAt(free)) + time);
  }

  /** When the last wafer has left the steps that a set-up needs empty. */
  long emptyAt(long[] free) {
    return latest(free, trackEnd) + setBack[trackEnd];
  }

  long latest(long[] free, int step) {
    return free[offsets[step] + chambers[step] - 1];
  }

  void closeUntil(long[] free, int step, long time) {
    for (int slot = offsets[step]; slot < offsets[step] + chambers[step]; slot++) {
      free[slot] = Math.max(free[slot], time);
    }
  }

  /** Where each chamber's time lies, from the first step's soonest to the last step's latest. */
  int[] slots() {
    return IntStream.range(0, chambers.length)
        .flatMap(step -> IntStream.range(offsets[step], offsets[step] + chambers[step]))
        .toArray();
  }

  int aligner() {
    return aligner;
  }

  int trackEnd() {
    return trackEnd;
  }

  long setBack(int step) {
    return setBack[step];
  }

  /** The same steps from last to first. A wafer is held between the same two. */
  Track reversed() {
    List<Steps.Step> steps = new ArrayList<>();
    for (int step = chambers.length - 1; step >= 0; step--) {
      boolean holds = step > 0 && holdsWafer[step - 1];
      steps.add(new Steps.Step(chambers[step], holds, step == aligner, step == trackEnd));
    }
    return new Track(steps, new long[chambers.length]);
  }

  /** Free times that are all the same. */
  long[] filledWith(long time) {
    long[] free = new long[offsets[chambers.length]];
    Arrays.fill(free, FreeTimes.NEVER);
    for (int slot : slots()) {
      free[slot] = time;
    }
    return free;
  }

  /**
   * Equation 1 for all wafers of a lot. Equal wafers never pass each other, so the last one in is
   * the last one out.
   *
   * @return when the last wafer finishes the last step
   */
  long pass(long[] free, long[] times, int wafers, long docked) {
    long finished = docked;
    if (pairsOnly && neverBlocks) {
      for (int left = wafers; left > 1; left -= 2) {
        finished = Pairs.passTwo(free, times, docked);
      }
      return wafers % 2 == 0 ? finished : Pairs.passOne(free, times, docked);
    }
    for (int wafer = 0; wafer < wafers; wafer++) {
      finished =
          pairsOnly
              ? Pairs.passOneBlocking(free, times, holdsWafer, docked)
              : passOne(free, times, docked);
    }
    return finished;
  }

  private static int indexOf(List<Steps.Step> steps, Predicate<Steps.Step> test) {
    return IntStream.range(0, steps.size())
        .filter(i -> test.test(steps.get(i)))
        .findAny()
        .orElse(-1);
  }

  private long passOne(long[] free, long[] times, long docked) {
    long time = docked;
    boolean held = false;
    for (int step = 0; step < times.length; step++) {
      time = Math.max(time, free[offsets[step]]);
      if (held) {
        release(free, step - 1, time);
      }
      time += times[step];
      held = holdsWafer[step];
      if (!held) {
        release(free, step, time);
      }
    }
    return time;
  }

  private void release(long[] free, int step, long time) {
    int offset = offsets[step];
    if (chambers[step] <= Pairs.SLOTS) {
      Pairs.release(free, offset, time);
    } else {
      FreeTimes.replaceFirst(free, offset, chambers[step], time);
    }
  }
}
