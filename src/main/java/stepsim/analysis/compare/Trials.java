package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import stepsim.experiment.Design;
import stepsim.experiment.Series;
import stepsim.model.Millis;
import stepsim.study.Effort;
import stepsim.study.Estimate;

/** The trials of one kind of batch, one for each replication. */
public record Trials(List<Trial> all) {
  /** Puts together what single schedulers made of the same batches, in the order of the designs. */
  public static Trials of(List<Design<Trial>> schedulers) {
    List<List<Trial>> samples = schedulers.stream().map(Design::samples).toList();
    List<Trial> joined = new ArrayList<>();
    for (int index = 0; index < samples.get(0).size(); index++) {
      int batch = index;
      joined.add(Trial.join(samples.stream().map(own -> own.get(batch)).toList()));
    }
    return new Trials(joined);
  }

  public Series series(ToDoubleFunction<Trial> measure) {
    return Series.of(all, measure);
  }

  /** Returns a scheduler's makespans in milliseconds. */
  Series makespans(int scheduler) {
    return series(trial -> (double) trial.makespan(scheduler));
  }

  public Estimate minutes(ToLongFunction<Trial> millis) {
    return series(trial -> Millis.toMinutes((double) millis.applyAsLong(trial))).estimate();
  }

  /**
   * Returns how much longer a scheduler's plan is than the reference's in each trial, in percent of
   * the reference's mean makespan. The paper calls the mean of these values the gap.
   */
  public Series percentLonger(int scheduler, int reference) {
    return makespans(scheduler).percentOver(makespans(reference));
  }

  public Effort effort(int scheduler) {
    List<Trial.Outcome> outcomes = all.stream().map(one -> one.outcomes().get(scheduler)).toList();
    return new Effort(
        outcomes.stream().mapToLong(Trial.Outcome::evaluations).average().orElseThrow(),
        outcomes.stream().mapToLong(Trial.Outcome::processorNanos).average().orElseThrow() / 1e9);
  }
}
