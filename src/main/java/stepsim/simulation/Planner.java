package stepsim.simulation;

import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.random.Streams;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/** Calls the scheduler, and hands its plans to the steppers. */
final class Planner {
  private final Fab fab;
  private final Scheduler scheduler;
  private final Streams streams;
  private final Listener listener;
  private int calls;

  Planner(Fab fab, Scheduler scheduler, Streams streams, Listener listener) {
    this.fab = fab;
    this.scheduler = scheduler;
    this.streams = streams;
    this.listener = listener;
  }

  void planShift(List<Lot> lots) {
    FabState state = fab.observe();
    Schedule schedule = call(state, lots);
    listener.planned(state.time(), schedule);
    fab.append(schedule.plan(), lots, false);
  }

  /** The state offers only the stepper that has run out, so the lots cannot go elsewhere. */
  void topUp(FabState state, List<Lot> lots) {
    fab.append(call(state, lots).plan(), lots, true);
  }

  private Schedule call(FabState state, List<Lot> lots) {
    calls++;
    return scheduler.schedule(state, lots, streams.searchSeed(calls));
  }
}
