package stepsim.analysis.ports;

import java.util.List;
import java.util.Optional;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;

/** Makes the scenarios that a sizing of ports compares. They all draw the same lots. */
final class Designs {
  /** A share of the capacity, well above what a rough cut can be off by between two docks. */
  private static final double FAR = 0.04;

  private Designs() {}

  static Optional<Double> yieldOf(Scenario scenario) {
    return scenario.supply() instanceof Supply.Generated supply
            && supply.mix().size() instanceof LotMix.Yield survival
        ? Optional.of(survival.share())
        : Optional.empty();
  }

  /** The lots must be generated. */
  static Scenario atYield(Scenario scenario, double share) {
    Supply.Generated supply = (Supply.Generated) scenario.supply();
    LotMix mix = supply.mix().withSize(new LotMix.Yield(share));
    Supply changed = new Supply.Saturate(mix);
    if (supply instanceof Supply.PerShift batch) {
      changed = new Supply.PerShift(batch.lots(), mix);
    } else if (supply instanceof Supply.PerHour rate) {
      changed = new Supply.PerHour(rate.lots(), mix);
    }
    return scenario.copy().supply(changed).build();
  }

  /** With lots always at hand. A list is released all at once, and run until it is done. */
  static Scenario saturated(Scenario scenario) {
    Scenario.Copy copy =
        scenario.copy().logistics(scenario.logistics().withStockerPlaces(Tool.UNLIMITED));
    if (scenario.supply() instanceof Supply.Listed list) {
      List<LotTicket> atOnce = list.lots().stream().map(lot -> lot.releasedAt(0)).toList();
      return copy.supply(new Supply.Listed(atOnce)).shifts(scenario.shifts().asNeeded()).build();
    }
    return copy.supply(new Supply.Saturate(((Supply.Generated) scenario.supply()).mix())).build();
  }

  /**
   * Whether the time that each lot must spend on a port keeps the dock well beyond the loss, by
   * mean times. No order of the lots could change that.
   */
  static boolean isFarTooSmall(DockSize dock, Scenario scenario, double maxLoss) {
    double most = RoughCut.of(DockSize.UNLIMITED.in(scenario)).capacity();
    return RoughCut.of(dock.in(scenario)).capacity() < (1 - maxLoss - FAR) * most;
  }

  static Scenario withHalfTheSearch(Scenario scenario) {
    SchedulerChoice choice = scenario.scheduler();
    long half = (choice.evaluations() + 1) / 2;
    return scenario.copy().scheduler(choice.withEvaluations(half)).build();
  }

  static boolean isUnderFifo(Scenario scenario) {
    return scenario.dispatch().orElse(scenario.scheduler().name()).equals("fifo");
  }

  static Scenario underFifo(Scenario scenario) {
    if (scenario.dispatches()) {
      return scenario.copy().dispatch(Optional.of("fifo")).build();
    }
    return scenario.copy().scheduler(Schedulers.withDefaultBudget("fifo")).build();
  }

  /** Absent where the scenario states no rate. */
  static Optional<Double> demandInLotsPerHour(Scenario scenario) {
    return scenario.lotsPerHour().filter(rate -> rate > 0);
  }
}
