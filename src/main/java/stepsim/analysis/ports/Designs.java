package stepsim.analysis.ports;

import java.util.Optional;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Demand;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;

/** Makes the scenarios that a sizing of ports compares. They all draw the same lots. */
final class Designs {
  /** A share of the capacity, well above what a rough cut can be off by between two docks. */
  private static final double FAR = 0.04;

  private Designs() {}

  /** Returns the lots' yield. Lots of a fixed size and listed lots have none. */
  static Optional<Double> yieldOf(Scenario scenario) {
    Optional<LotMix.Size> size = scenario.demand().generator().map(LotMix::size);
    return size.orElse(null) instanceof LotMix.Yield survival
        ? Optional.of(survival.share())
        : Optional.empty();
  }

  /** Gives the scenario's lots another yield. They must be generated. */
  static Scenario atYield(Scenario scenario, double share) {
    return scenario.copy().supply(scenario.demand().withSize(new LotMix.Yield(share))).build();
  }

  /** Keeps lots always at hand. A list is released all at once, and run until it is done. */
  static Scenario saturated(Scenario scenario) {
    Demand demand = scenario.demand();
    return scenario
        .copy()
        .logistics(scenario.logistics().withStockerPlaces(Tool.UNLIMITED))
        .supply(demand.saturated())
        .shifts(demand.isListed() ? scenario.shifts().asNeeded() : scenario.shifts())
        .build();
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
    return scenario.copy().scheduler(Schedulers.withHalfTheSearch(scenario.scheduler())).build();
  }

  /** Absent where the scenario states no rate. */
  static Optional<Double> demandInLotsPerHour(Scenario scenario) {
    return scenario.demand().lotsPerHour().filter(rate -> rate > 0);
  }
}
