package stepsim.simulation;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.random.Disturbances;
import stepsim.random.LotSequence;
import stepsim.random.RecipeBook;
import stepsim.random.Streams;
import stepsim.random.WaferTimes;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.dock.Stocker;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Listener;
import stepsim.simulation.supply.Feed;
import stepsim.simulation.supply.Planner;
import stepsim.simulation.supply.Replanner;
import stepsim.simulation.supply.SaturatingFeed;
import stepsim.simulation.supply.ShiftCycle;
import stepsim.simulation.supply.TimedFeed;

/** One replication of a scenario. It runs until every planned lot is back in the stocker. */
public final class Simulation {
  private final Scenario scenario;
  private final Streams streams;
  private final Clock clock;
  private final Stocker stocker;
  private final Fab fab;

  private Simulation(Scenario scenario, Streams streams, WaferTimes times, Listener listener) {
    this.scenario = scenario;
    this.streams = streams;
    clock = new Clock(scenario.fleet());
    Context context = new Context(clock, listener, times, new Disturbances(streams));
    stocker = new Stocker(context, scenario.logistics().stockerPlaces());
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
    Simulation simulation = new Simulation(scenario, streams, times, listener);
    Fab fab = simulation.fab;
    // As at a boundary, the plan finds any stop that begins at its instant.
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

  /** Plays out the scenario's shifts, with a call to the scheduler at each boundary. */
  public static void runShifts(
      Scenario scenario,
      Streams streams,
      Scheduler scheduler,
      WaferTimes times,
      Listener listener) {
    new Simulation(scenario, streams, times, listener).runShifts(scheduler, listener);
  }

  private void runShifts(Scheduler scheduler, Listener listener) {
    Shifts shifts = scenario.shifts();
    Planner planner = new Planner(fab, scheduler, streams, listener);
    Feed feed = feed(planner);
    Consumer<List<Lot>> atBoundary =
        shifts.replans()
            ? new Replanner(fab, planner, listener, shifts.mostReplans())::planShift
            : planner::planShift;
    new ShiftCycle(clock, shifts, feed, atBoundary).setIn(0);
    BooleanSupplier timeLeft =
        shifts.count().isPresent() ? () -> clock.now() < shifts.measuredUntil() : feed::hasMore;
    run(() -> timeLeft.getAsBoolean() || fab.hasWork());
    stocker.close();
  }

  private void run(BooleanSupplier goesOn) {
    clock.run(goesOn);
    if (fab.hasWork()) {
      throw new IllegalStateException("The simulation came to rest with lots unfinished.");
    }
  }

  private Feed feed(Planner planner) {
    long end = scenario.shifts().measuredUntil();
    if (scenario.supply() instanceof Supply.Listed list) {
      List<Lot> lots = new RecipeBook(scenario.fleet(), streams).lots(list.lots());
      return TimedFeed.listed(clock, lots, end, stocker);
    }
    Supply.Generated supply = (Supply.Generated) scenario.supply();
    LotSequence sequence = new LotSequence(supply.mix(), scenario.fleet(), streams);
    if (supply instanceof Supply.PerHour rate) {
      return TimedFeed.poisson(clock, sequence, rate.lots(), end, stocker);
    }
    if (supply instanceof Supply.PerShift batch) {
      return () -> {
        Stream.generate(() -> sequence.next(clock.now()))
            .limit(batch.lots())
            .forEach(stocker::receive);
        return stocker.takeUnplanned();
      };
    }
    return new SaturatingFeed(clock, fab, planner, sequence, stocker, scenario);
  }
}
