package stepsim.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;

/**
 * How some steppers did: one alone, or the whole fleet.
 *
 * @param portsInUse the time average per stepper
 * @param portOccupancy the share of port time in use; absent if ports are unlimited
 * @param alignerTime shares that add up to 1
 * @param measures those of the effects that the scenario has
 */
public record Performance(
    Estimate wafersPerHour,
    Estimate lotsPerHour,
    Estimate portsInUse,
    Optional<Estimate> portOccupancy,
    Map<AlignerState, Estimate> alignerTime,
    Map<Measure, Estimate> measures) {
  public Estimate aligner(AlignerState state) {
    return requireNonNull(alignerTime.get(state));
  }
}
