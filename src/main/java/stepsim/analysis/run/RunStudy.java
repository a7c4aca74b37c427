package stepsim.analysis.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.GoalTest;
import stepsim.experiment.PrecisionRule;
import stepsim.experiment.replication.PlannedReplication;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.RunPooling;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.Precision;
import stepsim.study.RunResult;
import stepsim.study.Tuning;

/** The main job: replications of a scenario's shifts, pooled into one result. */
public final class RunStudy {

  /** A result together with what it takes to play each of its replications again. */
  public record Traceable(RunResult result, List<PlannedReplication> replications) {}

  private record Outcome<T>(RunResult result, List<T> samples) {}

  private RunStudy() {}

  /** Gives the figures alone, without a Gantt chart. */
  public static RunResult run(Scenario scenario, TaskRunner runner) {
    return run(Replication.WHOLE, Function.identity(), scenario, Optional.empty(), runner).result();
  }

  /**
   * Runs the scenario, and also records a Gantt chart. The result's scenario has the warm-up and
   * the replications that were really used.
   */
  public static RunResult forReport(
      Scenario given, Optional<Precision> precision, TaskRunner runner) {
    return run(Replication.WITH_GANTT, Function.identity(), given, precision, runner).result();
  }

  static Traceable forTrace(Scenario given, Optional<Precision> precision, TaskRunner runner) {
    Outcome<PlannedReplication> outcome =
        run(PlannedReplication.KIND, PlannedReplication::replication, given, precision, runner);
    return new Traceable(outcome.result(), outcome.samples());
  }

  private static <T> Outcome<T> run(
      TaskKind<T> kind,
      Function<T, Replication> replicationOf,
      Scenario given,
      Optional<Precision> precision,
      TaskRunner runner) {
    BiFunction<Design<T>, Tuning, RunResult> pool =
        (design, tuning) ->
            RunPooling.pool(
                design.scenario().copy().replications(design.size()).build(),
                design.samples().stream().map(replicationOf).toList(),
                tuning);
    PrecisionRule<T> rule =
        new PrecisionRule<>(precision, design -> estimatesIn(pool.apply(design, Tuning.NONE)));

    Experiment<T> experiment = Experiment.of(kind, runner);
    Design<T> design = experiment.addWithWarmUps(List.of(given)).get(0);
    experiment.run(rule);
    RunResult result = pool.apply(design, rule.tuning(design));
    List<Replication> replications = design.samples().stream().map(replicationOf).toList();
    return new Outcome<>(GoalTest.judged(result, replications), design.samples());
  }

  private static PrecisionRule.Estimates estimatesIn(RunResult result) {
    return metric -> metric.in(result);
  }
}
