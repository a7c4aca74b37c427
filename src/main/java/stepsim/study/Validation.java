package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.model.Scenario;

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

  /** Shifts of one replication are not independent, so each replication gives one value. */
  static Validation of(
      Scenario scenario, List<List<ShiftResult>> replications, List<StopCoverage> stops) {
    double watched = RareFailures.shareWatched(scenario, replications);
    Optional<StopCoverage> unmetStops =
        stops.isEmpty() ? Optional.empty() : StopCoverage.unmet(stops, watched);
    double[] meanErrors =
        replications.stream().flatMapToDouble(one -> meanError(one).stream()).toArray();
    Optional<Estimate> error = Estimate.ofAny(meanErrors);
    List<ShiftResult> validated =
        replications.stream()
            .flatMap(List::stream)
            .filter(shift -> shift.validated().isPresent())
            .toList();
    double tolerance = 100 * scenario.tolerance();
    double unseen = RareFailures.unseenError(scenario, replications);
    // A list that runs to its end meets just the stops that it would really meet.
    double missed =
        scenario.shifts().count().isEmpty()
            ? 0
            : unmetStops.map(StopCoverage::unseenErrorPercent).orElse(0.0) / watched;
    return new Validation(
        validated.size(),
        validated.stream()
            .flatMap(shift -> shift.makespans().stream())
            .filter(both -> Math.abs(both.errorPercent()) <= tolerance)
            .count(),
        error,
        validated.stream().max(Comparator.comparingLong(Validation::absoluteError)),
        tolerance,
        unseen,
        error
            .map(e -> Verdict.on(e, tolerance, scenario.isRandom(), unseen + missed))
            .orElse(Verdict.UNDECIDED),
        unmetStops);
  }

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

  static OptionalDouble meanError(List<ShiftResult> replication) {
    return replication.stream()
        .flatMap(shift -> shift.validated().stream())
        .mapToDouble(ShiftResult.Makespans::errorPercent)
        .average();
  }

  private static long absoluteError(ShiftResult shift) {
    return shift.makespans().orElseThrow().absoluteError();
  }
}
