package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import stepsim.experiment.task.TaskKind;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/** A replication together with its plans, so that it can be replayed without a new search. */
public record PlannedReplication(Replication replication, List<Plan> plans) {
  public static final TaskKind<PlannedReplication> KIND =
      new TaskKind<>("with-plans", PlannedReplication.class, PlannedReplication::run);

  private static PlannedReplication run(Scenario scenario, Scheduler scheduler, int number) {
    List<Plan> plans = new ArrayList<>();
    Scheduler noting =
        (state, lots, seed) -> {
          Schedule schedule = scheduler.schedule(state, lots, seed);
          plans.add(schedule.plan());
          return schedule;
        };
    Scheduler whole = Schedulers.withRule(noting, scheduler::newDispatchRule);
    return new PlannedReplication(Replication.withGantt(scenario, whole, number), plans);
  }

  /**
   * Replays the replication from its saved plans, and sends the events to the listener. The
   * scheduler is needed only for its dispatch rule.
   */
  public void playAgain(Scenario scenario, Scheduler scheduler, int number, Listener listener) {
    Iterator<Plan> next = plans.iterator();
    Scheduler asBefore =
        Schedulers.withRule(
            (state, lots, seed) -> new Schedule(next.next(), 0, 0, 0), scheduler::newDispatchRule);
    Streams streams = new Streams(scenario.seed(), number);
    Simulation.runShifts(
        scenario, streams, asBefore, WaferTimes.drawn(scenario, streams), listener);
  }
}
