package stepsim.experiment.replication;

import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.study.Timing;

/** Counts and times the calls to a scheduler during one replication. */
final class TimedScheduler implements Scheduler {
  private final Scheduler scheduler;
  private final long createdAt = System.nanoTime();
  private long calls;
  private long evaluations;
  private long nanos;

  TimedScheduler(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    long start = System.nanoTime();
    Schedule schedule = scheduler.schedule(state, lots, seed);
    nanos += System.nanoTime() - start;
    calls++;
    evaluations += schedule.evaluations();
    return schedule;
  }

  @Override
  public DispatchRule newDispatchRule() {
    return scheduler.newDispatchRule();
  }

  Timing timing(int replication) {
    return new Timing(replication, calls, evaluations, nanos, System.nanoTime() - createdAt);
  }
}
