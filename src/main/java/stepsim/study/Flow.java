package stepsim.study;

import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.support.Internal;

/**
 * How long lots took, and how full the stocker was. Times are in minutes. The cycle times and the
 * wait for a boundary are empty if no lot was planned after the warm-up. The maxima are over all
 * replications.
 *
 * @param stockerLots the time average of the number of lots that wait in the stocker
 * @param finishedAfter the time until the last lot is back; empty if the scenario fixes the number
 *     of shifts
 * @param boundaryWait the part of the cycle time that a lot spends in the stocker without a plan
 * @param lotsLeftBehind how many lots of a replication waited far past their turn, because lots
 *     that came later kept going first
 * @param lotsLeftAtEnd how many of those lots were still waiting when the last shift ended
 * @param rawProcessTime the mean time that a lot would take from being sent for until it is back,
 *     alone on the stepper that ran it, with its mask mounted and its planned times
 * @param queueTime the mean cycle time less the raw process time
 * @param xFactor the mean cycle time over the raw process time; empty if the lots take no time
 */
public record Flow(
    Optional<Estimate> cycleTime,
    Optional<Estimate> cycleTimePercentile95,
    OptionalDouble maxCycleTime,
    Histogram cycleTimes,
    Estimate stockerLots,
    long maxStockerLots,
    Optional<Estimate> finishedAfter,
    Optional<Estimate> boundaryWait,
    Optional<Estimate> lotsLeftBehind,
    Optional<Estimate> lotsLeftAtEnd,
    Optional<Estimate> rawProcessTime,
    Optional<Estimate> queueTime,
    Optional<Estimate> xFactor) {
  private static final double LONG_WAIT = 0.25;

  /** Makes the figures of a run in which the raw process time was not worked out. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public Flow(
      Optional<Estimate> cycleTime,
      Optional<Estimate> cycleTimePercentile95,
      OptionalDouble maxCycleTime,
      Histogram cycleTimes,
      Estimate stockerLots,
      long maxStockerLots,
      Optional<Estimate> finishedAfter,
      Optional<Estimate> boundaryWait,
      Optional<Estimate> lotsLeftBehind,
      Optional<Estimate> lotsLeftAtEnd) {
    this(
        cycleTime,
        cycleTimePercentile95,
        maxCycleTime,
        cycleTimes,
        stockerLots,
        maxStockerLots,
        finishedAfter,
        boundaryWait,
        lotsLeftBehind,
        lotsLeftAtEnd,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Makes the figures of a run in which the lots left behind were not counted. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public Flow(
      Optional<Estimate> cycleTime,
      Optional<Estimate> cycleTimePercentile95,
      OptionalDouble maxCycleTime,
      Histogram cycleTimes,
      Estimate stockerLots,
      long maxStockerLots,
      Optional<Estimate> finishedAfter,
      Optional<Estimate> boundaryWait) {
    this(
        cycleTime,
        cycleTimePercentile95,
        maxCycleTime,
        cycleTimes,
        stockerLots,
        maxStockerLots,
        finishedAfter,
        boundaryWait,
        Optional.empty(),
        Optional.empty());
  }

  /**
   * Says whether the wait for a boundary is over a quarter of the cycle time, which deserves a
   * warning. The quarter was set by judgement.
   */
  @Internal
  public static boolean waitsForBoundary(Optional<Estimate> wait, Optional<Estimate> cycleTime) {
    return wait.isPresent()
        && cycleTime.isPresent()
        && wait.get().mean() > LONG_WAIT * cycleTime.get().mean();
  }
}
