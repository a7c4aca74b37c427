package stepsim.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import stepsim.model.Millis;

/**
 * How lots fared. Cycle times are in minutes, and absent if no lot was planned after the warm-up.
 * The maxima are over all replications.
 */
public record Flow(
    Optional<Estimate> cycleTime,
    Optional<Estimate> cycleTimePercentile95,
    OptionalDouble maxCycleTime,
    Estimate stockerLots,
    long maxStockerLots) {

  static Flow of(List<Replication> replications) {
    List<CycleTimes> cycles =
        replications.stream().flatMap(one -> one.cycleTimes().stream()).toList();
    double[] stockerLots = replications.stream().mapToDouble(Replication::stockerLots).toArray();
    return new Flow(
        minutes(cycles, CycleTimes::mean),
        minutes(cycles, CycleTimes::percentile95),
        cycles.stream().mapToDouble(CycleTimes::max).map(Millis::toMinutes).max(),
        Estimate.of(stockerLots).within(0, Double.POSITIVE_INFINITY),
        replications.stream().mapToLong(Replication::stockerPeak).max().orElseThrow());
  }

  private static Optional<Estimate> minutes(
      List<CycleTimes> cycles, ToDoubleFunction<CycleTimes> millis) {
    double[] values = cycles.stream().mapToDouble(millis).map(Millis::toMinutes).toArray();
    return Estimate.ofAny(values).map(estimate -> estimate.within(0, Double.POSITIVE_INFINITY));
  }
}
