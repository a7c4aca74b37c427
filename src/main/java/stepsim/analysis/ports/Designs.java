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
   * A dock's search is first halved once its rough loss exceeds the allowed loss by this share of
   * the capacity. The margin was set by judgement, to lie well above the error of a rough cut.
   */
  private static final double FAR = 0.04;

  /**
   * The search is halved again for each further loss of this share. On the paper's tool, a dock
   * that loses 30% delivers within 0.3% on a sixteenth of the search.
   */
  private static final double PER_HALVING = 0.1;

  private static final int MOST_HALVINGS = 4;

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
   * Returns how often a dock's search may be halved. That is never, unless mean times alone put its
   * loss well beyond the allowed loss, such as above 5% where 1% is allowed. The cause is then the
   * time that each lot must spend on a port, which no order of the lots could change.
   */
  static int halvingsOfSearch(DockSize dock, Scenario saturated, PortSearch search) {
    double loss =
        1
            - roughCapacity(search.with(dock, saturated))
                / roughCapacity(search.with(DockSize.UNLIMITED, saturated));
    double excess = loss - search.maxLoss() - FAR;
    return excess > 0 ? Math.min(MOST_HALVINGS, (int) Math.ceil(excess / PER_HALVING)) : 0;
  }

  private static double roughCapacity(Scenario saturated) {
    return CapacityModel.of(saturated).estimate().lotsPerHour();
  }

  static Scenario withLessSearch(Scenario scenario, int halvings) {
    return scenario
        .copy()
        .scheduler(Schedulers.withLessSearch(scenario.scheduler(), halvings))
        .build();
  }
}
