package stepsim.simulation;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.dispatch.Dispatcher;
import stepsim.simulation.dispatch.SaturatingStock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.dock.Stocker;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Disturbances;
import stepsim.simulation.random.LotSequence;
import stepsim.simulation.random.RandomArrivals;
import stepsim.simulation.random.RecipeBook;
import stepsim.simulation.random.ShiftArrivals;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.simulation.supply.Feed;
import stepsim.simulation.supply.Planner;
import stepsim.simulation.supply.Replanner;
import stepsim.simulation.supply.SaturatingFeed;
import stepsim.simulation.supply.ShiftCycle;
import stepsim.simulation.supply.SteppersOnOffer;
import stepsim.simulation.supply.TimedFeed;

/** One replication of a scenario. It runs until every planned lot is back in the stocker. */
public final class Simulation {
  private final Scenario scenario;
  private final Streams streams;
  private final Context context;
  private final Clock clock;
  private final Stocker stocker;
  private final Fab fab;

  private Simulation(Scenario scenario, Streams streams, WaferTimes times, Listener listener) {
    this.scenario = scenario;
    this.streams = streams;
    clock = new Clock();
    context = new Context(clock, listener, times, new Disturbances(streams));
    stocker = new Stocker(context, scenario);
    fab = new Fab(context, scenario, stocker);
  }

  /** Plays out one plan from empty tools. The supply, the stocker and the shifts play no part. */
  public static void runPlan(
      Scenario scenario,
      Streams streams,
      List<Lot> lots,
      Plan plan,
      WaferTimes times,
      Listener listener) {
    // A single plan is always made with the calendar in view, so the listener is shown it too.
    Scenario knowing =
        scenario.copy().scheduler(scenario.scheduler().knowingMaintenance(true)).build();
    Simulation simulation = new Simulation(knowing, streams, times, listener);
    Fab fab = simulation.fab;
    // Start in the turn of a shift boundary, so that the plan sees any stop that begins at time 0.
    Clock.Alarm start =
        simulation.clock.alarm(
            Clock.Turn.BOUNDARY,
            () -> {
              listener.queued(fab.observe(), lots, plan);
              fab.append(plan, lots, (dock, lot) -> dock.queue().append(lot, false));
            });
    start.setIn(0);
    simulation.run(() -> start.isSet() || fab.hasWork());
  }

  /** Plays out the scenario's shifts, by the scheduler's plans or by its dispatch rule. */
  public static void runShifts(
      Scenario scenario,
      Streams streams,
      Scheduler scheduler,
      WaferTimes times,
      Listener listener) {
    Simulation simulation = new Simulation(scenario, streams, times, listener);
    if (scenario.control().dispatches()) {
      simulation.dispatch(scheduler.newDispatchRule());
    } else {
      simulation.planShifts(scheduler, listener);
    }
    simulation.stocker.close();
  }

  private void planShifts(Scheduler scheduler, Listener listener) {
    Shifts shifts = scenario.shifts();
    SteppersOnOffer offer = new SteppersOnOffer(scenario, fab, stocker);
    Planner planner = new Planner(fab, offer, scheduler, streams, listener);
    Feed feed =
        scenario.supply() instanceof Supply.Saturate supply
            ? new SaturatingFeed(clock, fab, planner, sequence(supply), stocker, scenario)
            : arrivals();
    Consumer<List<Lot>> atBoundary =
        shifts.replans()
            ? new Replanner(fab, planner, listener, shifts.mostReplans())::planShift
            : planner::planShift;
    new ShiftCycle(
            clock, shifts, feed, lots -> atBoundary.accept(offer.atBoundary(clock.now(), lots)))
        .setIn(0);
    run(() -> hasTimeLeft(feed) || fab.hasWork());
  }

  private void dispatch(DispatchRule rule) {
    Dispatcher dispatcher = new Dispatcher(context, scenario, fab, stocker, rule);
    Feed feed;
    if (scenario.supply() instanceof Supply.Saturate supply) {
      dispatcher.keepInStock(new SaturatingStock(scenario), sequence(supply));
      feed = List::of;
    } else {
      feed = arrivals();
    }
    new ShiftCycle(clock, scenario.shifts(), feed, dispatcher::accept).setIn(0);
    run(() -> hasTimeLeft(feed) || dispatcher.hasWaitingLots() || fab.hasWork());
    if (dispatcher.hasWaitingLots()) {
      throw new IllegalStateException("The simulation came to rest with lots waiting.");
    }
  }

  private boolean hasTimeLeft(Feed feed) {
    Shifts shifts = scenario.shifts();
    return shifts.count().isPresent() ? clock.now() < shifts.measuredUntil() : feed.hasMore();
  }

  private void run(BooleanSupplier goesOn) {
    clock.run(goesOn);
    if (fab.hasWork()) {
      throw new IllegalStateException("The simulation came to rest with lots unfinished.");
    }
  }

  /** Returns the feed that brings the scenario's lots. The supply must not be a saturating one. */
  private Feed arrivals() {
    long end = scenario.shifts().measuredUntil();
    if (scenario.supply() instanceof Supply.Listed list) {
      List<Lot> lots = new RecipeBook(scenario.fleet(), streams).lotsToPlan(list.lots());
      return TimedFeed.listed(clock, lots, end, stocker);
    }
    if (scenario.supply() instanceof Supply.PerHour rate) {
      Iterator<Lot> lots = new RandomArrivals(rate.mix(), rate.lots(), scenario.fleet(), streams);
      return TimedFeed.arriving(clock, lots, end, stocker);
    }
    Supply.PerShift batch = (Supply.PerShift) scenario.supply();
    ShiftArrivals shifts = new ShiftArrivals(batch.mix(), batch.lots(), scenario.fleet(), streams);
    return () -> {
      shifts.nextShift(clock.now()).forEach(stocker::receive);
      return stocker.takeUnplanned();
    };
  }

  private LotSequence sequence(Supply.Generated supply) {
    return new LotSequence(supply.mix(), scenario.fleet(), streams);
  }
}
