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
 * The settings of a sizing of ports: which docks and yields to try, and how to judge them.
 *
 * @param ports the numbers of ports per stepper, ascending
 * @param sidePlaces the numbers of side places per stepper, ascending; if empty, the steppers keep
 *     their own
 * @param yields the yields, ascending; if empty, the lots are as the scenario has them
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

  /** Three replications are the fewest with which a t test can settle a clear case. */
  private static final int FEWEST_REPLICATIONS = 3;

  boolean weighsSidePlaces() {
    return !sidePlaces.isEmpty();
  }

  /**
   * Returns the docks to try, with the cheapest first. Without costs, one port is taken to cost
   * more than any number of side places.
   */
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

  /**
   * Returns how many replications a design has each time that it is judged. After the first look,
   * the number doubles up to the cap, as in 3, 5, 10, 20, 30.
   */
  List<Integer> looks(Scenario scenario) {
    int usual = scenario.replications();
    int cap = precision.map(Precision::cap).orElse(usual);
    List<Integer> looks =
        new ArrayList<>(SequentialTest.doublingLooks(Math.min(cap, forAnAnswer(scenario)), cap));
    if (stopsEarly && precision.isEmpty() && FEWEST_REPLICATIONS < looks.get(0)) {
      looks.add(0, FEWEST_REPLICATIONS);
    }
    return looks;
  }

  /** Returns the fewest replications of a dock that is advised, and of a cycle time. */
  int forAnAnswer(Scenario scenario) {
    return stopsEarly ? Precision.LEAST_REPLICATIONS : scenario.replications();
  }
}
