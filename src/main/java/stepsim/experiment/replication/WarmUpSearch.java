package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.statistics.Mser;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.study.ShiftResult;
import stepsim.study.WarmUp;

/** Finds the warm-up of a scenario that leaves it open, from a few pilot replications. */
public final class WarmUpSearch {

  private static final int PILOT_REPLICATIONS = 5;

  private static final TaskKind<Pilot> PILOT = new TaskKind<>("pilot", Pilot.class, Pilot::run);

  private WarmUpSearch() {}

  /** One replication without a warm-up, shift by shift. */
  record Pilot(List<Double> output, List<Double> stockerLevel) {
    static Pilot run(Scenario scenario, Scheduler scheduler, int number) {
      List<ShiftResult> shifts = Replication.run(scenario, scheduler, number).shifts();
      return new Pilot(
          shifts.stream().map(shift -> (double) shift.wafersReturned()).toList(),
          shifts.stream().map(ShiftResult::stockerLots).toList());
    }
  }

  /** For each scenario in turn; absent where it states its own. */
  public static List<Optional<WarmUp>> find(List<Scenario> scenarios, TaskRunner runner) {
    List<Task<Pilot>> tasks =
        scenarios.stream()
            .filter(scenario -> scenario.shifts().findsWarmUp())
            .flatMap(scenario -> PILOT.tasks(scenario, 0, PILOT_REPLICATIONS).stream())
            .toList();
    List<Pilot> pilots = tasks.isEmpty() ? List.of() : runner.runAll(tasks);
    List<Optional<WarmUp>> found = new ArrayList<>();
    int used = 0;
    for (Scenario scenario : scenarios) {
      int own = scenario.shifts().findsWarmUp() ? PILOT_REPLICATIONS : 0;
      found.add(
          own == 0 ? Optional.empty() : Optional.of(ofPilots(pilots.subList(used, used + own))));
      used += own;
    }
    return found;
  }

  public static Optional<WarmUp> find(Scenario scenario, TaskRunner runner) {
    return find(List.of(scenario), runner).get(0);
  }

  private static WarmUp ofPilots(List<Pilot> pilots) {
    return Mser.warmUpOf(mean(pilots, Pilot::output))
        .and(Mser.warmUpOf(mean(pilots, Pilot::stockerLevel)));
  }

  private static double[] mean(List<Pilot> pilots, Function<Pilot, List<Double>> series) {
    double[] means = new double[series.apply(pilots.get(0)).size()];
    Arrays.setAll(
        means,
        shift ->
            pilots.stream()
                .mapToDouble(one -> series.apply(one).get(shift))
                .average()
                .orElseThrow());
    return means;
  }
}
