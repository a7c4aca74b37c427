package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.experiment.SequentialTest;
import stepsim.model.Costs;
import stepsim.model.Scenario;
import stepsim.study.Precision;

/**
 * What a sizing of ports is asked.
 *
 * @param ports per stepper, ascending
 * @param sidePlaces per stepper, ascending; if empty, the steppers keep their own
 * @param yields ascending; if empty, the lots are as the scenario has them
 * @param maxLoss the share of the capacity with unlimited ports that may be given up
 * @param stopsEarly whether a design that is clearly decided may have fewer replications
 */
public record PortSearch(
    List<Integer> ports,
    List<Integer> sidePlaces,
    List<Double> yields,
    double maxLoss,
    boolean stopsEarly,
    Optional<Precision> precision) {

  boolean weighsSidePlaces() {
    return !sidePlaces.isEmpty();
  }

  /** The cheapest first. Without costs, one port is taken to cost more than any side places. */
  List<DockSize> docks(Optional<Costs> costs) {
    if (!weighsSidePlaces()) {
      return ports.stream().map(DockSize::of).toList();
    }
    List<DockSize> docks = new ArrayList<>();
    for (int count : ports) {
      sidePlaces.forEach(places -> docks.add(new DockSize(count, OptionalInt.of(places))));
    }
    costs.ifPresent(
        money -> docks.sort(Comparator.comparingDouble(dock -> Profits.yearly(money, dock))));
    return docks;
  }

  /** How many replications a design has at each look: twice as many each time, up to the cap. */
  List<Integer> looks(Scenario scenario) {
    int usual = scenario.replications();
    int cap = precision.map(Precision::cap).orElse(usual);
    int first = Math.min(cap, stopsEarly ? Precision.LEAST_REPLICATIONS : usual);
    return SequentialTest.doublingLooks(first, cap);
  }
}
