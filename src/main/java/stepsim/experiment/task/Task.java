package stepsim.experiment.task;

import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;

/**
 * One replication of a scenario. It is plain data, and always gives the same result but for
 * measured times, so it can be saved or sent to another machine.
 *
 * @param replication from 1
 */
public record Task<T>(TaskKind<T> kind, Scenario scenario, int replication) {
  public T run() {
    return run(scheduler());
  }

  Scheduler scheduler() {
    return Schedulers.of(scenario);
  }

  T run(Scheduler scheduler) {
    return kind.work().run(scenario, scheduler, replication);
  }
}
