package stepsim.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import stepsim.scheduler.Schedule;

/** How close a scheduler's best plan is to the lower bound after so many evaluations. */
public record Convergence(long evaluations, double percentAboveBound) {
  private static final int STEPS_PER_DECADE = 5;

  /** The evaluations at which every search is looked at: evenly spread on a log scale, from 1. */
  static long evaluationsAt(int step) {
    return Math.round(StrictMath.pow(10, (double) step / STEPS_PER_DECADE));
  }

  /** The best makespan at each step, up to the first that lies beyond the end of the search. */
  static List<Long> bestAtEachStep(Schedule schedule) {
    List<Long> best = new ArrayList<>();
    for (int step = 0; evaluationsAt(step) < schedule.evaluations(); step++) {
      best.add(schedule.bestAfter(evaluationsAt(step)));
    }
    best.add(schedule.predictedMakespan());
    return best;
  }

  /** The mean over trials. A search that has ended keeps its last plan. */
  static List<Convergence> of(List<Trial> trials, int contender) {
    long most =
        trials.stream()
            .mapToLong(trial -> trial.outcomes().get(contender).evaluations())
            .max()
            .orElseThrow();
    List<Convergence> curve = new ArrayList<>();
    long reached = 0;
    for (int step = 0; reached < most; step++) {
      int at = step;
      long evaluations = Math.min(most, evaluationsAt(step));
      if (evaluations > reached) {
        DoubleStream percents =
            trials.stream().mapToDouble(trial -> trial.percentAboveBoundAt(contender, at));
        curve.add(new Convergence(evaluations, percents.average().orElseThrow()));
        reached = evaluations;
      }
    }
    return curve;
  }
}
