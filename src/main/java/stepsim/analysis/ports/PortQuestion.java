package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.study.Precision;

/**
 * What a sizing of ports is asked.
 *
 * @param ports per stepper, ascending
 * @param yields ascending; if empty, the lots are as the scenario has them
 * @param maxLoss the share of the capacity with unlimited ports that may be given up
 * @param stopsEarly whether a design that is clearly decided may have fewer replications
 */
public record PortQuestion(
    List<Integer> ports,
    List<Double> yields,
    double maxLoss,
    boolean stopsEarly,
    Optional<Precision> precision) {

  /** How many replications a design has at each look: twice as many each time, up to the cap. */
  List<Integer> looks(Scenario scenario) {
    int usual = scenario.replications();
    int cap = precision.map(Precision::cap).orElse(usual);
    int first = Math.min(cap, stopsEarly ? Precision.LEAST_REPLICATIONS : usual);
    List<Integer> looks = new ArrayList<>();
    for (int size = first; size < cap; size *= 2) {
      looks.add(size);
    }
    looks.add(cap);
    return looks;
  }
}
