package stepsim.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One measure in one replication.
 *
 * @param stepper absent for the whole fleet
 */
record Reading(Measure measure, OptionalInt stepper, double value) {
  static Reading ofFleet(Measure measure, double value) {
    return new Reading(measure, OptionalInt.empty(), value);
  }

  /** The estimates for the fleet or one stepper, in the order of the measures. */
  static Map<Measure, Estimate> pool(List<Replication> replications, OptionalInt stepper) {
    Map<Measure, List<Double>> values = new EnumMap<>(Measure.class);
    replications.stream()
        .flatMap(one -> one.readings().stream())
        .filter(reading -> reading.stepper().equals(stepper) && Double.isFinite(reading.value()))
        .forEach(
            one ->
                values
                    .computeIfAbsent(one.measure(), unused -> new ArrayList<>())
                    .add(one.value()));
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    values.forEach(
        (measure, each) -> {
          Estimate estimate = Estimate.of(each.stream().mapToDouble(Double::doubleValue).toArray());
          estimates.put(measure, measure.possible(estimate));
        });
    return Collections.unmodifiableMap(estimates);
  }
}
