package stepsim.simulation;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.random.LotSequence;
import stepsim.random.RecipeBook;
import stepsim.random.Streams;
import stepsim.random.WaferTimes;
import stepsim.scheduler.Scheduler;

/** One replication of a scenario. It runs until every planned lot is back in the stocker. */
public final class Simulation {
  private final Scenario scenario;
  private final Listener listener;
  private final Clock clock;
  private final Fab fab;

  private Simulation(Scenario scenario, WaferTimes times, Listener listener) {
    this.scenario = scenario;
    this.listener = listener;
    clock = new Clock(scenario.fleet());
    fab = new Fab(clock, scenario.fleet(), times, listener);
  }

  /** Plays out one plan from empty tools. The scenario's supply and shifts play no part. */
  public static void runPlan(
      Scenario scenario, List<Lot> lots, Plan plan, WaferTimes times, Listener listener) {
    Simulation simulation = new Simulation(scenario, times, listener);
    simulation.fab.append(plan, lots, false);
    simulation.clock.run();
  }

  /** Plays out the scenario's shifts, with a call to the scheduler at each boundary. */
  public static void runShifts(
      Scenario scenario,
      Streams streams,
      Scheduler scheduler,
      WaferTimes times,
      Listener listener) {
    Simulation simulation = new Simulation(scenario, times, listener);
    Planner planner = new Planner(simulation.fab, scheduler, streams, listener);
    Feed feed = simulation.feed(streams, planner);
    new ShiftCycle(simulation.clock, scenario.shifts(), feed, planner).setIn(0);
    simulation.clock.run();
  }

  private Feed feed(Streams streams, Planner planner) {
    long end = scenario.shifts().measuredUntil();
    if (scenario.supply() instanceof Supply.Listed list) {
      List<Lot> lots = new RecipeBook(scenario.fleet(), streams).lots(list.lots());
      return TimedFeed.listed(clock, lots, end, listener);
    }
    Supply.Generated supply = (Supply.Generated) scenario.supply();
    LotSequence sequence = new LotSequence(supply.mix(), scenario.fleet(), streams);
    if (supply instanceof Supply.PerHour rate) {
      return TimedFeed.poisson(clock, sequence, rate.lots(), end, listener);
    }
    Supplier<Lot> arrivals = () -> arriveNow(sequence);
    if (supply instanceof Supply.PerShift batch) {
      return () -> Stream.generate(arrivals).limit(batch.lots()).toList();
    }
    return new SaturatingFeed(clock, fab, planner, arrivals, scenario.shifts(), supply.mix());
  }

  private Lot arriveNow(LotSequence sequence) {
    Lot lot = sequence.next(clock.now());
    listener.arrived(lot);
    return lot;
  }
}
