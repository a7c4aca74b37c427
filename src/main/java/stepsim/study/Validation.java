package stepsim.study;

import java.util.Optional;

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
}
