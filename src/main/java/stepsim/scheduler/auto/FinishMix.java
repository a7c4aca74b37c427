package stepsim.scheduler.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import stepsim.emulator.StepperEmulator;

/**
 * Computes the score that {@link Annealing} minimises: a weighted sum of the makespan and the
 * steppers' mean finish. The makespan alone would guide the search poorly, because it shows a gain
 * only on the stepper that finishes last.
 */
final class FinishMix {
  private final double weightOfMakespan;

  /**
   * The mean weights each stepper by its speed, so that merely moving work between unlike steppers
   * leaves the mean about the same.
   */
  private final double[] weights;

  /**
   * A stepper without lots counts as finishing at this time. With a finish of 0, leaving a stepper
   * idle would look like a gain.
   */
  private final long[] soonestFinish;

  FinishMix(PlanningProblem batch, double weightOfMakespan) {
    this.weightOfMakespan = weightOfMakespan;
    int[] all = IntStream.range(0, batch.lots()).toArray();
    double[] speeds = new double[batch.steppers()];
    soonestFinish = new long[batch.steppers()];
    for (int k = 0; k < speeds.length; k++) {
      StepperEmulator emulator = batch.emulator(k);
      soonestFinish[k] = batch.soonestReturn(k);
      long finishWithAll = emulator.makespan(emulator.newFrontier(), all, all.length);
      speeds[k] = 1.0 / Math.max(1, finishWithAll - soonestFinish[k]);
    }
    double total = Arrays.stream(speeds).sum();
    weights = Arrays.stream(speeds).map(speed -> (1 - weightOfMakespan) * speed / total).toArray();
  }

  double of(long[] finishes) {
    double mean = 0;
    for (int k = 0; k < finishes.length; k++) {
      mean += weights[k] * Math.max(finishes[k], soonestFinish[k]);
    }
    return mean + weightOfMakespan * makespan(finishes);
  }

  static long makespan(long[] finishes) {
    long makespan = 0;
    for (long finish : finishes) {
      makespan = Math.max(makespan, finish);
    }
    return makespan;
  }
}
