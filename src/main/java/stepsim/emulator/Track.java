package stepsim.emulator;

import java.util.Arrays;
import java.util.stream.IntStream;
import stepsim.model.EmulatorMode;
import stepsim.model.Recipe;
import stepsim.model.Tool;

/**
 * A tool as equation 1 sees it: a row of steps. Each stage is a step, and so is each finite buffer,
 * with one zero-time chamber per place.
 *
 * <p>The chambers' free times lie in one array, a heap per step, padded to at least two slots.
 */
final class Track {
  private static final int PAIR = 2;

  private final int[] stepOfStage;
  private final int[] chambers;
  private final int[] offsets;
  private final boolean[] holdsWafer;
  private final boolean pairsOnly;
  private final boolean neverBlocks;
  private final int maskStep;

  Track(Tool tool, EmulatorMode mode) {
    int stages = tool.stages().size();
    int[] sizes = new int[2 * stages];
    boolean[] holds = new boolean[2 * stages];
    stepOfStage = new int[stages];
    int steps = 0;
    for (int stage = 0; stage < stages; stage++) {
      int places = mode == EmulatorMode.PAPER ? Tool.UNLIMITED : tool.placesBefore(stage);
      if (places != Tool.UNLIMITED) {
        holds[steps - 1] = true;
        if (places > 0) {
          holds[steps] = true;
          sizes[steps++] = places;
        }
      }
      stepOfStage[stage] = steps;
      sizes[steps++] = tool.stages().get(stage).chambers();
    }
    chambers = Arrays.copyOf(sizes, steps);
    holdsWafer = Arrays.copyOf(holds, steps);
    offsets = new int[steps + 1];
    for (int step = 0; step < steps; step++) {
      offsets[step + 1] = offsets[step] + Math.max(PAIR, chambers[step]);
    }
    pairsOnly = Arrays.stream(chambers).allMatch(count -> count <= PAIR);
    neverBlocks = IntStream.range(0, steps).noneMatch(step -> holds[step]);
    maskStep = tool.maskStage().isPresent() ? stepOfStage[tool.maskStage().getAsInt()] : -1;
  }

  int steps() {
    return chambers.length;
  }

  int stepOf(int stage) {
    return stepOfStage[stage];
  }

  boolean hasPlacesBefore(int stage) {
    return stage > 0 && stepOfStage[stage] - stepOfStage[stage - 1] > 1;
  }

  int chambers(int step) {
    return chambers[step];
  }

  /** Where a step's heap starts. One past the last step, this is the length of the array. */
  int offset(int step) {
    return offsets[step];
  }

  /** Whether a finished wafer stays in its chamber until it can start the next step. */
  boolean holdsWafer(int step) {
    return holdsWafer[step];
  }

  /** Negative if the tool has no mask stage. */
  int maskStep() {
    return maskStep;
  }

  long[] stepTimes(Recipe recipe) {
    long[] times = new long[steps()];
    for (int stage = 0; stage < stepOfStage.length; stage++) {
      times[stepOfStage[stage]] = recipe.time(stage);
    }
    return times;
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
        finished = passTwoThroughPairs(free, times, docked);
      }
      return wafers % 2 == 0 ? finished : passOneThroughPairs(free, times, docked);
    }
    for (int wafer = 0; wafer < wafers; wafer++) {
      finished =
          pairsOnly
              ? passOneThroughBlockingPairs(free, times, docked)
              : passOne(free, times, docked);
    }
    return finished;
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
    if (chambers[step] <= PAIR) {
      releaseInPair(free, offset, time);
    } else {
      FreeTimes.replaceSoonest(free, offset, chambers[step], time);
    }
  }

  private static void releaseInPair(long[] free, int offset, long time) {
    long other = free[offset + 1];
    free[offset] = Math.min(other, time);
    free[offset + 1] = Math.max(other, time);
  }

  /** The usual tool, with at most two chambers a stage and no blocking, needs no branch. */
  private static long passOneThroughPairs(long[] free, long[] times, long docked) {
    long time = docked;
    for (int step = 0; step < times.length; step++) {
      time = Math.max(time, free[PAIR * step]) + times[step];
      releaseInPair(free, PAIR * step, time);
    }
    return time;
  }

  private long passOneThroughBlockingPairs(long[] free, long[] times, long docked) {
    long finished = Math.max(docked, free[0]) + times[0];
    for (int step = 1; step < times.length; step++) {
      long started = Math.max(finished, free[PAIR * step]);
      releaseInPair(free, PAIR * (step - 1), holdsWafer[step - 1] ? started : finished);
      finished = started + times[step];
    }
    releaseInPair(free, PAIR * (times.length - 1), finished);
    return finished;
  }

  /** Two wafers in one sweep halve the loads and stores. */
  private static long passTwoThroughPairs(long[] free, long[] times, long docked) {
    long first = docked;
    long second = docked;
    for (int step = 0; step < times.length; step++) {
      long later = free[PAIR * step + 1];
      first = Math.max(first, free[PAIR * step]) + times[step];
      second = Math.max(second, Math.min(later, first)) + times[step];
      later = Math.max(later, first);
      free[PAIR * step] = Math.min(later, second);
      free[PAIR * step + 1] = Math.max(later, second);
    }
    return second;
  }
}
