package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.question.Extensions;
import stepsim.analysis.shared.ObjectiveFigure;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.ReplicationRule;
import stepsim.experiment.Series;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.simulation.random.Batches;
import stepsim.study.Comparison;
import stepsim.study.Comparison.Batch;
import stepsim.study.Comparison.Standing;

/** Gives several schedulers the same batches, one for each replication. */
public final class CompareStudy {

  private CompareStudy() {}

  /** Compares built-in schedulers with the scenario's own, on batches of the usual size. */
  public static Comparison againstOwn(
      Scenario scenario, Extensions extensions, List<String> others, TaskRunner runner) {
    List<String> names =
        Stream.concat(Stream.of(scenario.scheduler().name()), others.stream()).toList();
    Budget budget = Budget.ofEvaluations(scenario.scheduler().evaluations());
    return run(scenario, extensions, names, budget, Batches.usualSize(scenario), runner);
  }

  /**
   * Compares the named schedulers with the first. Each gets the same lots and the same seed, and
   * each built-in scheduler gets the same budget.
   */
  static Comparison run(
      Scenario scenario,
      Extensions extensions,
      List<String> names,
      Budget budget,
      int lots,
      TaskRunner runner) {
    Objective objective = extensions.objectiveOf(scenario);
    Experiment<Trial> experiment =
        Experiment.local(
            (design, replication) -> {
              Scheduler scheduler =
                  extensions
                      .customPlanner(design)
                      .orElseGet(() -> spendingItsBudget(design, objective, budget));
              return Trial.run(design, objective, scheduler, lots, replication);
            },
            runner);
    List<Design<Trial>> designs =
        names.stream()
            .map(name -> scenario.copy().scheduler(scenario.scheduler().named(name)).build())
            .map(experiment::add)
            .toList();
    experiment.run(ReplicationRule.oneRound());

    Trials trials = Trials.of(designs);
    List<Standing> standings =
        IntStream.range(0, names.size())
            .mapToObj(index -> standing(scenario, names.get(index), index, trials))
            .toList();
    return new Comparison(
        scenario, lots, trials.minutes(Trial::lowerBound), standings, batches(names, trials));
  }

  /** A search that stopped by its own rule would lose unfairly, so only the budget ends it. */
  private static Scheduler spendingItsBudget(Scenario design, Objective objective, Budget budget) {
    return Schedulers.of(
        design.scheduler().withoutOwnLimits(),
        design.emulator(),
        BatchCosts.alone(objective),
        budget,
        1);
  }

  private static Standing standing(Scenario scenario, String name, int index, Trials trials) {
    boolean byMakespan = scenario.scheduler().minimisesMakespan();
    Series difference = trials.makespans(index).minus(trials.makespans(0));
    return new Standing(
        name,
        trials.minutes(trial -> trial.makespan(index)),
        trials
            .series(trial -> trial.percentAboveBound(index))
            .estimate()
            .within(0, Double.MAX_VALUE),
        difference.map(Millis::toMinutes).estimate(),
        trials.percentLonger(index, 0).estimate(),
        Arrays.stream(difference.values()).filter(longer -> longer < 0).count(),
        Arrays.stream(difference.values()).filter(longer -> longer > 0).count(),
        trials.effort(index),
        byMakespan ? ConvergenceCurve.of(trials.all(), index) : List.of(),
        byMakespan
            ? Optional.empty()
            : Optional.of(onObjective(ObjectiveFigure.of(scenario), index, trials)));
  }

  private static Comparison.OnObjective onObjective(
      ObjectiveFigure figure, int index, Trials trials) {
    IntFunction<Series> values =
        scheduler ->
            trials.series(trial -> figure.number(trial.outcomes().get(scheduler).objectiveValue()));
    Series own = values.apply(index);
    return new Comparison.OnObjective(
        own.estimate().within(0, Double.MAX_VALUE), own.minus(values.apply(0)).estimate());
  }

  private static List<Batch> batches(List<String> schedulers, Trials trials) {
    List<Batch> batches = new ArrayList<>();
    for (int number = 1; number <= trials.all().size(); number++) {
      Trial trial = trials.all().get(number - 1);
      for (int index = 0; index < schedulers.size(); index++) {
        Trial.Outcome outcome = trial.outcomes().get(index);
        String name = schedulers.get(index);
        batches.add(
            new Batch(number, name, outcome.makespan(), trial.lowerBound(), outcome.evaluations()));
      }
    }
    return batches;
  }
}
