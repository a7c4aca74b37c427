package stepsim.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Supply;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.Schedulers;

/** The main job: replications of a scenario's shifts, pooled into one result. */
public final class RunStudy {
  private RunStudy() {}

  public static RunResult run(Scenario scenario, TaskRunner runner) {
    return run(scenario, Schedulers.of(scenario.scheduler(), scenario.emulator()), runner);
  }

  public static RunResult run(Scenario scenario, Scheduler scheduler, TaskRunner runner) {
    List<Replication> replications =
        runner.run(scenario.replications(), number -> Replication.run(scenario, scheduler, number));
    List<Stepper> steppers = scenario.fleet().steppers();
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
        Validation.of(scenario, replications.stream().map(Replication::shifts).toList()),
        SupplyLoad.of(scenario, replications),
        lotsNeverPlanned(scenario),
        replications.stream().flatMap(one -> one.shifts().stream()).toList(),
        replications.get(0).firstLots(),
        replications.stream().map(Replication::timing).toList());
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

  private static long lotsNeverPlanned(Scenario scenario) {
    if (!(scenario.supply() instanceof Supply.Listed list)) {
      return 0;
    }
    long lastOpening = scenario.shifts().measuredUntil() - scenario.shifts().length();
    return list.lots().stream().filter(lot -> lot.release() > lastOpening).count();
  }
}
