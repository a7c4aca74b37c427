package stepsim.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.statistics.Mser;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.study.ShiftResult;
import stepsim.study.WarmUp;

/** Finds the warm-up of a scenario that leaves it open, from a few pilot replications. */
public final class WarmUpSearch {

  /** The search averages this many pilot runs, to smooth out chance. It was set by judgement. */
  private static final int PILOT_REPLICATIONS = 5;

  private static final TaskKind<Pilot> PILOT = new TaskKind<>("pilot", Pilot.class, Pilot::run);

  private WarmUpSearch() {}

  /** The output and stocker level in each shift of one replication that has no warm-up. */
  record Pilot(List<Double> output, List<Double> stockerLevel) {
    static Pilot run(Scenario scenario, Scheduler scheduler, int number) {
      List<ShiftResult> shifts = Replication.ofOutput(scenario, scheduler, number).shifts();
      return new Pilot(
          shifts.stream().map(shift -> (double) shift.wafersReturned()).toList(),
          shifts.stream().map(ShiftResult::stockerLots).toList());
    }
  }

  /** Returns a warm-up for each scenario in turn, but none for a scenario that states its own. */
  public static List<Optional<WarmUp>> find(List<Scenario> scenarios, TaskRunner runner) {
    Experiment<Pilot> experiment = Experiment.of(PILOT, runner);
    List<Optional<Design<Pilot>>> pilots = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Optional<Design<Pilot>> pilot =
          Optional.of(scenario).filter(one -> one.shifts().findsWarmUp()).map(experiment::add);
      pilot.ifPresent(design -> design.wantAtLeast(PILOT_REPLICATIONS));
      pilots.add(pilot);
    }
    experiment.run(ReplicationRule.oneRound());
    return pilots.stream().map(pilot -> pilot.map(design -> ofPilots(design.samples()))).toList();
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
