package stepsim.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.model.Scenario;
import stepsim.model.Stepper;

/** The main job: replications of a scenario's shifts, pooled into one result. */
public final class RunStudy {
  private RunStudy() {}

  /** The figures alone, without a Gantt chart. */
  public static RunResult run(Scenario scenario, TaskRunner runner) {
    return run(TaskKind.WHOLE, scenario, Optional.empty(), runner);
  }

  /** The result's scenario has the warm-up and the replications that were used. */
  public static RunResult forReport(
      Scenario given, Optional<Precision> precision, TaskRunner runner) {
    return run(TaskKind.DRAWN, given, precision, runner);
  }

  private static RunResult run(
      TaskKind<Replication> kind,
      Scenario given,
      Optional<Precision> precision,
      TaskRunner runner) {
    Optional<WarmUp> warmUp = WarmUp.find(given, runner);
    Scenario scenario = WarmUp.applied(given, warmUp);
    List<Replication> replications = new ArrayList<>();
    int wanted = precision.map(wish -> wish.firstRound(scenario)).orElse(scenario.replications());
    double reached = 0;
    double unseen = 0;
    while (replications.size() < wanted) {
      replications.addAll(runner.runAll(kind.tasks(scenario, replications.size(), wanted)));
      if (precision.isPresent()) {
        RunResult soFar = pool(scenario, replications, Tuning.NONE);
        reached = Precision.reached(scenario, wanted, metric -> metric.in(soFar));
        unseen = RareFailures.unseenLoss(scenario, wanted, soFar.flow().finishedAfter());
        wanted = precision.get().nextRound(wanted, reached);
      }
    }
    return pool(
        scenario.copy().replications(wanted).build(),
        replications,
        new Tuning(warmUp, precision, reached, unseen));
  }

  static RunResult pool(Scenario scenario, List<Replication> replications, Tuning tuning) {
    List<Stepper> steppers = scenario.fleet().steppers();
    List<StopCoverage> stops = replications.stream().map(Replication::stops).toList();
    return new RunResult(
        scenario,
        new Pooling(replications, steppers).performance(scenario.fleet(), OptionalInt.empty()),
        Flow.of(scenario.shifts(), replications),
        steppers.stream()
            .map(
                one ->
                    new Pooling(replications, List.of(one))
                        .performance(scenario.fleet(), OptionalInt.of(one.number())))
            .toList(),
        stageLoads(replications, steppers),
        Validation.of(scenario, replications.stream().map(Replication::shifts).toList(), stops),
        SupplyLoad.of(scenario, replications.stream().flatMap(one -> one.load().stream()).toList()),
        LotCounts.mostNeverPlanned(replications).count(),
        replications.stream().flatMap(one -> one.shifts().stream()).toList(),
        replications.get(0).firstLots(),
        replications.get(0).gantt(),
        replications.stream().map(Replication::timing).toList(),
        tuning,
        LotCounts.of(replications),
        StopCoverage.correction(scenario, stops));
  }

  private static List<StageLoad> stageLoads(
      List<Replication> replications, List<Stepper> steppers) {
    Map<Integer, List<Stepper>> byKind =
        steppers.stream()
            .collect(Collectors.groupingBy(Stepper::kind, TreeMap::new, Collectors.toList()));
    return byKind.values().stream()
        .flatMap(group -> new Pooling(replications, group).stageLoads().stream())
        .toList();
  }
}
