package stepsim.experiment.replication;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.DoubleAdder;
import stepsim.measure.Window;
import stepsim.measure.capacity.LongRunStops;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Control;
import stepsim.model.Logistics;
import stepsim.model.LotMix;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stops;
import stepsim.model.Tool;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/**
 * A short run with lots always at hand, for a fleet whose time per lot depends on its queue. With
 * few lots to choose from, a stepper is set up for nearly each, and looks full at half its
 * capacity.
 */
final class CapacityTrial {
  private static final int SHIFTS = 3;

  /** In each shift of a trial under dispatching, where the length of a shift means nothing. */
  private static final int LOTS_PER_STEPPER = 40;

  /** A set-up costs so much that it pays to look far along the queue. */
  private static final int LOTS_PER_STEPPER_WITH_SETUPS = 100;

  /** Under a lighter supply, the trial of shift plans would cost far more than the run. */
  private static final double LEAST_ROUGH_LOAD = 0.05;

  private CapacityTrial() {}

  /** With the stops of the long run. Absent where the run itself shows what a lot takes. */
  static OptionalDouble lotsPerHour(Scenario scenario, Scheduler scheduler, int replication) {
    if (!isNeeded(scenario)) {
      return OptionalDouble.empty();
    }
    Scenario trial = trial(scenario);
    Window window = Window.of(trial.shifts());
    double[] uptimes =
        scenario.fleet().steppers().stream()
            .mapToDouble(one -> LongRunStops.of(one, scenario.fleet()).uptime())
            .toArray();
    DoubleAdder lots = new DoubleAdder();
    Listener counter =
        new Listener() {
          @Override
          public void liftedOff(Journey journey) {
            lots.add(
                window.closesOn(journey.liftedOffAt())
                    ? uptimes[journey.stepper().number() - 1]
                    : 0);
          }
        };
    Streams streams = new Streams(scenario.seed(), replication);
    Simulation.runShifts(trial, streams, scheduler, WaferTimes.drawn(trial, streams), counter);
    double rate = lots.sum() / Millis.toHours((double) window.length());
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  private static boolean isNeeded(Scenario scenario) {
    if (scenario.demand().lotsPerHour().isEmpty()
        || !scenario.isRandom()
        || scenario.fleet().tools().stream()
            .anyMatch(tool -> scenario.meanWork(tool).pace() == 0)) {
      return false;
    }
    LotMix mix = scenario.demand().generator().orElseThrow();
    boolean setsUp = scenario.fleet().needsSetups() && mix.setups().orElse(1) > 1;
    boolean sharesMasks =
        mix.masks().isPresent()
            && scenario
                .logistics()
                .masks()
                .filter(masks -> masks.copies() < scenario.fleet().size())
                .isPresent();
    Control control = scenario.control();
    if (control.dispatches()) {
      return sharesMasks || control.groupsLots();
    }
    return (setsUp || sharesMasks) && RoughCut.of(scenario).load().orElseThrow() > LEAST_ROUGH_LOAD;
  }

  private static Scenario trial(Scenario scenario) {
    boolean dispatches = scenario.control().dispatches();
    RoughCut cut = RoughCut.of(scenario);
    int lots = scenario.fleet().needsSetups() ? LOTS_PER_STEPPER_WITH_SETUPS : LOTS_PER_STEPPER;
    double hours = lots * scenario.fleet().size() * cut.wafersPerLot() / cut.capacity();
    long part = Math.max(1, Math.round(hours * Millis.HOUR));
    long length = dispatches ? part : scenario.shifts().length();
    // Short shifts take more of them to fill a part.
    int each = (int) Math.max(1, part / length);
    Shifts shifts =
        new Shifts(
            OptionalInt.of(SHIFTS * each), length, each, false, scenario.shifts().mostReplans());
    Logistics logistics = scenario.logistics();
    return scenario
        .copy()
        .supply(scenario.demand().saturated())
        .shifts(shifts)
        .logistics(dispatches ? logistics : logistics.withStockerPlaces(Tool.UNLIMITED))
        .eachTool(CapacityTrial::withoutStopsInTime)
        .build();
  }

  /** So short a run would meet them by chance. Their share of the long run is known. */
  private static Tool withoutStopsInTime(Tool tool) {
    List<Maintenance> byWafers =
        tool.stops().maintenance().stream().filter(Maintenance.ByWafers.class::isInstance).toList();
    return tool.withStops(new Stops(Optional.empty(), byWafers));
  }
}
