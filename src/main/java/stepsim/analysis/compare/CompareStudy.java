package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import stepsim.analysis.shared.ObjectiveFigure;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.scheduler.Objective;
import stepsim.simulation.random.Batches;
import stepsim.simulation.random.Streams;
import stepsim.study.Comparison;
import stepsim.study.Comparison.Batch;
import stepsim.study.Comparison.Standing;

/** Gives several schedulers the same batches, one for each replication. */
public final class CompareStudy {

  private CompareStudy() {}

  /** Every scheduler gets the same lots and the same seed. */
  public static Comparison run(
      Scenario scenario,
      Objective objective,
      List<NamedScheduler> schedulers,
      int lots,
      TaskRunner runner) {
    Trials trials =
        new Trials(
            runner.run(
                scenario.replications(),
                number -> {
                  Streams streams = new Streams(scenario.seed(), number);
                  List<Lot> batch = Batches.draw(scenario, streams, lots);
                  return Trial.run(scenario, objective, batch, schedulers, streams.searchSeed(1));
                }));
    List<Standing> standings =
        IntStream.range(0, schedulers.size())
            .mapToObj(index -> standing(scenario, schedulers.get(index).name(), index, trials))
            .toList();
    return new Comparison(
        scenario, lots, trials.minutes(Trial::lowerBound), standings, batches(schedulers, trials));
  }

  private static Standing standing(Scenario scenario, String name, int index, Trials trials) {
    boolean byMakespan = scenario.scheduler().minimisesMakespan();
    ToLongFunction<Trial> difference = trial -> trial.makespan(index) - trial.makespan(0);
    return new Standing(
        name,
        trials.minutes(trial -> trial.makespan(index)),
        trials.estimate(trial -> trial.percentAboveBound(index)).within(0, Double.MAX_VALUE),
        trials.minutes(difference),
        trials.estimate(trials.percentLonger(index, 0)),
        trials.all().stream().mapToLong(difference).filter(lead -> lead < 0).count(),
        trials.all().stream().mapToLong(difference).filter(lead -> lead > 0).count(),
        trials.effort(index),
        byMakespan ? ConvergenceCurve.of(trials.all(), index) : List.of(),
        byMakespan
            ? Optional.empty()
            : Optional.of(onObjective(ObjectiveFigure.of(scenario), index, trials)));
  }

  private static Comparison.OnObjective onObjective(
      ObjectiveFigure figure, int index, Trials trials) {
    ToDoubleFunction<Trial> own =
        trial -> figure.number(trial.outcomes().get(index).objectiveValue());
    ToDoubleFunction<Trial> first =
        trial -> figure.number(trial.outcomes().get(0).objectiveValue());
    return new Comparison.OnObjective(
        trials.estimate(own).within(0, Double.MAX_VALUE),
        trials.estimate(trial -> own.applyAsDouble(trial) - first.applyAsDouble(trial)));
  }

  private static List<Batch> batches(List<NamedScheduler> schedulers, Trials trials) {
    List<Batch> batches = new ArrayList<>();
    for (int number = 1; number <= trials.all().size(); number++) {
      Trial trial = trials.all().get(number - 1);
      for (int index = 0; index < schedulers.size(); index++) {
        Trial.Outcome outcome = trial.outcomes().get(index);
        String name = schedulers.get(index).name();
        batches.add(
            new Batch(number, name, outcome.makespan(), trial.lowerBound(), outcome.evaluations()));
      }
    }
    return batches;
  }
}
