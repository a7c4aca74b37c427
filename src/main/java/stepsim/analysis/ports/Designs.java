package stepsim.analysis.ports;

import java.util.Optional;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.model.Demand;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;

/** Makes the scenarios that a sizing of ports compares. They all draw the same lots. */
final class Designs {
  /**
   * A dock counts as far too small if its rough loss exceeds the allowed loss by this share of the
   * capacity. The margin was set by judgement, to lie well above the error of a rough cut.
   */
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

  /**
   * Returns the scenario with lots always at hand, so that its throughput is its capacity. It has
   * the fleet and the mix of the busiest period. A lot list is released all at once, and run until
   * it is done.
   */
  static Scenario saturated(Scenario changing) {
    Scenario scenario =
        changing.demand().isListed()
            ? Periods.withWholeFleet(changing)
            : Periods.busiest(changing).scenario();
    Demand demand = scenario.demand();
    return scenario
        .copy()
        .logistics(scenario.logistics().withStockerPlaces(Tool.UNLIMITED))
        .supply(demand.saturated())
        .shifts(demand.isListed() ? scenario.shifts().asNeeded() : scenario.shifts())
        .build();
  }

  /**
   * Returns whether mean times alone put the dock's loss well beyond the allowed loss, such as
   * above 5% where 1% is allowed. The cause is the time that each lot must spend on a port, which
   * no order of the lots could change.
   */
  static boolean isFarTooSmall(DockSize dock, Scenario saturated, double maxLoss) {
    double most = roughCapacity(DockSize.UNLIMITED, saturated);
    return roughCapacity(dock, saturated) < (1 - maxLoss - FAR) * most;
  }

  private static double roughCapacity(DockSize dock, Scenario saturated) {
    return CapacityModel.of(dock.in(saturated)).estimate().lotsPerHour();
  }

  static Scenario withHalfTheSearch(Scenario scenario) {
    return scenario.copy().scheduler(Schedulers.withHalfTheSearch(scenario.scheduler())).build();
  }
}
