package stepsim.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import stepsim.model.Millis;
import stepsim.model.Shifts;

/**
 * How lots fared. Cycle times are in minutes, and absent if no lot was planned after the warm-up.
 * The maxima are over all replications.
 *
 * @param finishedAfter minutes until the last lot is back, if the run lasts as long as its list
 * @param boundaryWait the part of the cycle time spent in the stocker without a plan
 */
public record Flow(
    Optional<Estimate> cycleTime,
    Optional<Estimate> cycleTimePercentile95,
    OptionalDouble maxCycleTime,
    Histogram cycleTimes,
    Estimate stockerLots,
    long maxStockerLots,
    Optional<Estimate> finishedAfter,
    Optional<Estimate> boundaryWait) {
  private static final double LONG_WAIT = 0.25;

  /** Whether the wait for a boundary is over a quarter of the cycle time. */
  public static boolean waitsForBoundary(Optional<Estimate> wait, Optional<Estimate> cycleTime) {
    return wait.isPresent()
        && cycleTime.isPresent()
        && wait.get().mean() > LONG_WAIT * cycleTime.get().mean();
  }

  static Flow of(Shifts shifts, List<Replication> replications) {
    double[] lengths =
        replications.stream()
            .mapToDouble(Replication::measuredTime)
            .map(Millis::toMinutes)
            .toArray();
    List<CycleTimes> cycles =
        replications.stream().flatMap(one -> one.cycleTimes().stream()).toList();
    double[] stockerLots = replications.stream().mapToDouble(Replication::stockerLots).toArray();
    return new Flow(
        minutes(cycles, CycleTimes::mean),
        minutes(cycles, CycleTimes::percentile95),
        cycles.stream().mapToDouble(CycleTimes::max).map(Millis::toMinutes).max(),
        Histogram.pool(cycles.stream().map(CycleTimes::minutes).toList()).legible(),
        Estimate.ofRates(stockerLots).within(0, Double.POSITIVE_INFINITY),
        replications.stream().mapToLong(Replication::stockerPeak).max().orElseThrow(),
        shifts.count().isPresent() ? Optional.empty() : Optional.of(Estimate.of(lengths)),
        minutes(cycles, CycleTimes::boundaryWait));
  }

  private static Optional<Estimate> minutes(
      List<CycleTimes> cycles, ToDoubleFunction<CycleTimes> millis) {
    double[] values = cycles.stream().mapToDouble(millis).map(Millis::toMinutes).toArray();
    return Estimate.ofAny(values).map(estimate -> estimate.within(0, Double.POSITIVE_INFINITY));
  }
}
