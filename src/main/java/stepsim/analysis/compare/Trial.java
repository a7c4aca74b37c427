package stepsim.analysis.compare;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.experiment.task.TaskKind;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.simulation.random.Batches;
import stepsim.simulation.random.Streams;
import stepsim.study.Convergence;

/**
 * The results of one or more schedulers that each planned the same batch from empty tools.
 *
 * @param lowerBound a makespan in milliseconds that no plan can beat: the highest bound that a
 *     scheduler proved or that is known without a search
 * @param outcomes one for each scheduler, in the schedulers' order
 */
public record Trial(long lowerBound, List<Outcome> outcomes) {
  public static final TaskKind<Trial> ALONE = new TaskKind<>("trial", Trial.class, Trial::alone);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /**
   * One scheduler's result. Effort is measured in processor time, as in the paper, so that other
   * work on the machine does not count.
   */
  public record Outcome(
      long makespan,
      double objectiveValue,
      long evaluations,
      long processorNanos,
      List<Long> bestAtEachStep) {}

  /** Lets one scheduler plan the batch that this replication draws. */
  static Trial run(
      Scenario scenario, Objective objective, Scheduler scheduler, int size, int replication) {
    Streams streams = new Streams(scenario.seed(), replication);
    List<Lot> lots = Batches.draw(scenario, streams, size);
    FabState known = FabState.empty(scenario.fleet());
    // A batch stands for a shift, so its scheduler knows what a shift's scheduler would know.
    FabState empty = scenario.scheduler().knowsMaintenance() ? known : known.withoutCalendars();

    long start = THREADS.getCurrentThreadCpuTime();
    Schedule schedule = scheduler.schedule(empty, lots, streams.searchSeed(1));
    long nanos = THREADS.getCurrentThreadCpuTime() - start;

    Emulator emulator = new Emulator(empty, lots, scenario.emulator());
    BatchCosts costs = new BatchCosts(emulator, objective);
    Outcome outcome =
        new Outcome(
            schedule.predictedMakespan(),
            costs.reported(costs.score(emulator.sequences(schedule.plan())).cost()),
            schedule.evaluations(),
            nanos,
            ConvergenceCurve.bestAtEachStep(schedule));
    return new Trial(Math.max(LowerBound.of(emulator), schedule.lowerBound()), List.of(outcome));
  }

  /** Lets the scenario's own scheduler plan a shift's worth of its lots. */
  static Trial alone(Scenario scenario, Scheduler scheduler, int replication) {
    Objective objective = Objectives.of(scenario.scheduler());
    return run(scenario, objective, scheduler, Batches.usualSize(scenario), replication);
  }

  /** Merges the trials that different schedulers made of the same batch. */
  static Trial join(List<Trial> trials) {
    return new Trial(
        trials.stream().mapToLong(Trial::lowerBound).max().orElseThrow(),
        trials.stream().flatMap(one -> one.outcomes().stream()).toList());
  }

  public long makespan(int scheduler) {
    return outcomes.get(scheduler).makespan();
  }

  public double percentAboveBound(int scheduler) {
    return percentAboveBoundAt(scheduler, Integer.MAX_VALUE);
  }

  /**
   * Returns how far a scheduler's best makespan was above the lower bound at one step of its {@link
   * Convergence} curve. A step past the end of the search gives the last value.
   */
  double percentAboveBoundAt(int scheduler, int step) {
    List<Long> best = outcomes.get(scheduler).bestAtEachStep();
    return 100.0
        * (best.get(Math.min(step, best.size() - 1)) - lowerBound)
        / Math.max(1, lowerBound);
  }
}
