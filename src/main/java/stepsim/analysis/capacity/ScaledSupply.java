package stepsim.analysis.capacity;

import java.util.Optional;
import stepsim.experiment.SequentialTest;
import stepsim.measure.Window;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.measure.period.Phase;
import stepsim.model.Demand;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Supply;

/**
 * A cell with one fleet and one mix of lots, which can be given any rate.
 *
 * @param today the lots per hour that the scenario has; empty if it keeps lots always at hand
 * @param period where the demand or the fleet changes, the busiest period, whose fleet, mix and
 *     rate these are
 */
record ScaledSupply(Scenario steady, Optional<Double> today, Optional<Window> period) {

  static ScaledSupply of(Scenario scenario) {
    Phase busiest = Periods.busiest(scenario.copy().withoutDecision().build());
    Scenario steady = busiest.scenario();
    Optional<Double> today = steady.lotsPerHour().filter(rate -> rate > 0);
    if (today.isEmpty()) {
      steady =
          steady
              .copy()
              .supply(new Supply.PerHour(1, steady.demand().generator().orElseThrow()))
              .build();
    }
    return new ScaledSupply(
        steady,
        today,
        Periods.loadChangesIn(scenario) ? Optional.of(busiest.atPeak()) : Optional.empty());
  }

  Capacity roughCapacity() {
    return CapacityModel.of(steady).estimate();
  }

  /**
   * Returns the cell at this rate. Lots that come by the shift are rounded to a whole number of at
   * least 1.
   */
  Scenario at(double lotsPerHour) {
    Demand demand = steady.demand();
    double level = Math.max(lotsPerHour, step()) / demand.lotsPerHour().orElseThrow();
    return steady.copy().supply(demand.with(demand.generator().orElseThrow(), level)).build();
  }

  /**
   * Returns the lots per hour by which two rates differ at least, which is 0 unless lots come by
   * the shift.
   */
  double step() {
    return steady.demand().arrivesAtRandom()
        ? 0
        : 1 / Millis.toHours((double) steady.shifts().length());
  }

  /** Returns the greatest rate that the supply can have, up to this one. */
  double roundedDown(double lotsPerHour) {
    return step() == 0
        ? lotsPerHour
        : step() * Math.floor(lotsPerHour / step() + SequentialTest.ROUNDING);
  }

  double wafersPerWeek(double lotsPerHour) {
    return lotsPerHour * Millis.toHours(7.0 * Millis.DAY) * steady.mix().wafersPerLot();
  }
}
