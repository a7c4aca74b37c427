package stepsim.simulation.supply;

import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;

/** Calls the scheduler, and hands its plans to the steppers. */
public final class Planner {
  private final Fab fab;
  private final SteppersOnOffer offer;
  private final Scheduler scheduler;
  private final Streams streams;
  private final Listener listener;
  private int calls;

  public Planner(
      Fab fab, SteppersOnOffer offer, Scheduler scheduler, Streams streams, Listener listener) {
    this.fab = fab;
    this.offer = offer;
    this.scheduler = scheduler;
    this.streams = streams;
    this.listener = listener;
  }

  SteppersOnOffer offer() {
    return offer;
  }

  /** Plans the new lots behind all that were planned before. */
  public void planShift(List<Lot> lots) {
    if (!lots.isEmpty()) {
      FabState state = fab.observe();
      Plan plan = planAtBoundary(state, lots);
      listener.queued(state, lots, plan);
      fab.append(plan, lots, (dock, lot) -> dock.queue().append(lot, false));
    }
  }

  Plan planAtBoundary(FabState state, List<Lot> lots) {
    Schedule schedule = call(state, lots);
    listener.planned(state.time(), schedule);
    return schedule.plan();
  }

  /** Between boundaries, on the steppers that the state offers. */
  void topUp(FabState state, List<Lot> lots) {
    fab.append(call(state, lots).plan(), lots, (dock, lot) -> dock.queue().append(lot, true));
  }

  private Schedule call(FabState state, List<Lot> lots) {
    calls++;
    return scheduler.schedule(offer.within(state), lots, streams.searchSeed(calls));
  }
}
