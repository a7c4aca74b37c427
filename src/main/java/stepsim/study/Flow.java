package stepsim.study;

import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.support.Internal;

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
  @Internal
  public static boolean waitsForBoundary(Optional<Estimate> wait, Optional<Estimate> cycleTime) {
    return wait.isPresent()
        && cycleTime.isPresent()
        && wait.get().mean() > LONG_WAIT * cycleTime.get().mean();
  }
}
