package stepsim.study;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * Predicted against simulated makespans, over the shifts that had a plan after the warm-up.
 *
 * @param shifts summed over replications
 * @param errorPercent absent if there was no such shift
 * @param worstShift the one with the largest error in minutes, early or late
 * @param unseenErrorPercent what failures that are too rare for so short a study could add
 * @param unmetStops those that the measured time under- or over-represents
 */
public record Validation(
    long shifts,
    long shiftsWithinTolerance,
    Optional<Estimate> errorPercent,
    Optional<ShiftResult> worstShift,
    double tolerancePercent,
    double unseenErrorPercent,
    Verdict verdict,
    Optional<StopCoverage> unmetStops) {

  /** Whether the stops that the run missed are all that keeps it from a pass. */
  public boolean waitsOnStops() {
    return verdict == Verdict.UNDECIDED
        && unmetStops.isPresent()
        && errorPercent
            .filter(
                error ->
                    Verdict.on(error, tolerancePercent, false, unseenErrorPercent) == Verdict.PASS)
            .isPresent();
  }

  /** In milliseconds; absent if no shift was validated. */
  public Optional<Long> maxAbsoluteError() {
    return worstShift.map(Validation::absoluteError);
  }

  private static long absoluteError(ShiftResult shift) {
    return shift.makespans().orElseThrow().absoluteError();
  }

  /**
   * Returns the makespans of the worst shift if its last lot could not start at once. Errors are
   * then shares of only the time after that start. This happens only to a single plan, all of whose
   * replications have the same start.
   */
  @Internal
  public Optional<ShiftResult.Makespans> lateStart() {
    return worstShift.flatMap(ShiftResult::makespans).filter(both -> both.earliestStart() > 0);
  }
}
