package stepsim.analysis.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import stepsim.model.Millis;
import stepsim.study.Effort;
import stepsim.study.Estimate;

/** The trials of one kind of batch, one for each replication. */
public record Trials(List<Trial> all) {
  Estimate estimate(ToDoubleFunction<Trial> measure) {
    return Estimate.of(all.stream().mapToDouble(measure).toArray());
  }

  public Estimate minutes(ToLongFunction<Trial> millis) {
    return estimate(trial -> Millis.toMinutes((double) millis.applyAsLong(trial)));
  }

  /**
   * One trial's lead of a scheduler over another, in percent of the other's mean makespan. Its mean
   * over the trials is the paper's gap, a ratio of means.
   */
  public ToDoubleFunction<Trial> percentLonger(int scheduler, int reference) {
    double base = Math.max(1, estimate(trial -> (double) trial.makespan(reference)).mean());
    return trial -> 100 * (double) (trial.makespan(scheduler) - trial.makespan(reference)) / base;
  }

  public Effort effort(int scheduler) {
    List<Trial.Outcome> outcomes = all.stream().map(one -> one.outcomes().get(scheduler)).toList();
    return new Effort(
        outcomes.stream().mapToLong(Trial.Outcome::evaluations).average().orElseThrow(),
        outcomes.stream().mapToLong(Trial.Outcome::processorNanos).average().orElseThrow() / 1e9);
  }
}
