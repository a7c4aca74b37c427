package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Leaves out the steps that provably never make a wafer wait, and take every lot equally long. Such
 * a step is a mere delay, so the steps behind it run on a clock that is set back by that much.
 */
final class KeptSteps {
  private final List<Steps.Step> steps;
  private final List<long[]> lots;
  private final long[][] free;
  private final int[] kept;
  private final long[] delayBefore;

  /**
   * Holds for these lots in any order, from this start.
   *
   * @param lots each one's time at each step
   * @param free when each step's chambers first come free, soonest first
   */
  KeptSteps(List<Steps.Step> steps, List<long[]> lots, long[][] free) {
    this.steps = steps;
    this.lots = lots;
    this.free = free;
    delayBefore = new long[steps.size() + 1];
    IntStream.Builder needed = IntStream.builder();
    for (int step = 0; step < steps.size(); step++) {
      delayBefore[step + 1] = delayBefore[step];
      if (isMereDelay(step)) {
        delayBefore[step + 1] += lots.get(0)[step];
      } else {
        needed.add(step);
      }
    }
    kept = needed.build().toArray();
  }

  List<Steps.Step> steps() {
    return Arrays.stream(kept).mapToObj(steps::get).toList();
  }

  long[] times(long[] allTimes) {
    long[] times = new long[kept.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = allTimes[kept[i]];
    }
    return times;
  }

  long[][] free() {
    return Arrays.stream(kept)
        .mapToObj(step -> Arrays.stream(free[step]).map(time -> time - delayBefore[step]).toArray())
        .toArray(long[][]::new);
  }

  /** By how much the clock of each step that is kept is set back. */
  long[] setBack() {
    return Arrays.stream(kept).mapToLong(step -> delayBefore[step]).toArray();
  }

  /** When a step has a chamber free, given that of the steps kept; 0 if it was left out. */
  long soonest(int step, IntToLongFunction ofKeptStep) {
    int index = Arrays.binarySearch(kept, step);
    return index < 0 ? 0 : ofKeptStep.applyAsLong(index) + delayBefore[step];
  }

  /** What must be added to a wafer's finish at the last step that is kept. */
  long delay() {
    return delayBefore[steps.size()];
  }

  /**
   * With as many chambers as the step before and no longer a time, each chamber comes free within
   * that time of its counterpart there, which is before the counterpart's next wafer can arrive.
   */
  private boolean isMereDelay(int step) {
    if (step == 0 || lots.isEmpty() || !mayKeepPace(steps.get(step), steps.get(step - 1))) {
      return false;
    }
    long time = lots.get(0)[step];
    for (long[] lot : lots) {
      if (lot[step] != time || lot[step - 1] < time) {
        return false;
      }
    }
    long[] before = free[step - 1];
    return IntStream.range(0, before.length).allMatch(i -> free[step][i] <= before[i] + time);
  }

  private static boolean mayKeepPace(Steps.Step step, Steps.Step before) {
    return step.chambers() >= before.chambers()
        && !step.mask()
        && !step.endsTrack()
        && !step.holdsWafer()
        && !before.holdsWafer();
  }
}
