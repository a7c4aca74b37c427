package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.replication.PlannedReplication;
import stepsim.experiment.replication.PrecisionReached;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.RunPooling;
import stepsim.experiment.replication.WarmUpSearch;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Precision;
import stepsim.study.RunResult;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** The main job: replications of a scenario's shifts, pooled into one result. */
public final class RunStudy {
  private RunStudy() {}

  /** The figures alone, without a Gantt chart. */
  public static RunResult run(Scenario scenario, TaskRunner runner) {
    return run(Replication.WHOLE, Function.identity(), scenario, Optional.empty(), runner);
  }

  /** The result's scenario has the warm-up and the replications that were used. */
  public static RunResult forReport(
      Scenario given, Optional<Precision> precision, TaskRunner runner) {
    return run(Replication.WITH_GANTT, Function.identity(), given, precision, runner);
  }

  /** A result with what it takes to play each of its replications again. */
  public record Traceable(RunResult result, List<PlannedReplication> replications) {}

  public static Traceable forTrace(
      Scenario given, Optional<Precision> precision, TaskRunner runner) {
    List<PlannedReplication> kept = new ArrayList<>();
    Function<PlannedReplication, Replication> keep =
        one -> {
          kept.add(one);
          return one.replication();
        };
    return new Traceable(run(PlannedReplication.KIND, keep, given, precision, runner), kept);
  }

  private static <T> RunResult run(
      TaskKind<T> kind,
      Function<T, Replication> replicationOf,
      Scenario given,
      Optional<Precision> precision,
      TaskRunner runner) {
    Optional<WarmUp> warmUp = WarmUpSearch.find(given, runner);
    Scenario scenario = WarmUp.applied(given, warmUp);
    List<Replication> replications = new ArrayList<>();
    int wanted = precision.map(wish -> wish.firstRound(scenario)).orElse(scenario.replications());
    double reached = 0;
    double unseen = 0;
    while (replications.size() < wanted) {
      for (T done : runner.runAll(kind.tasks(scenario, replications.size(), wanted))) {
        replications.add(replicationOf.apply(done));
      }
      if (precision.isPresent()) {
        RunResult soFar = RunPooling.pool(scenario, replications, Tuning.NONE);
        reached = PrecisionReached.by(scenario, wanted, metric -> metric.in(soFar));
        unseen = RareFailures.unseenLoss(scenario, wanted, soFar.flow().finishedAfter());
        wanted = precision.get().nextRound(wanted, reached);
      }
    }
    return RunPooling.pool(
        scenario.copy().replications(wanted).build(),
        replications,
        new Tuning(warmUp, precision, reached, unseen));
  }
}
