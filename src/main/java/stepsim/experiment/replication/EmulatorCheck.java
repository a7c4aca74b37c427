package stepsim.experiment.replication;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Outage;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;
import stepsim.study.StopCoverage;
import stepsim.study.Validation;
import stepsim.study.Verdict;

/** Judges the emulator by comparing its makespans with the simulated makespans. */
public final class EmulatorCheck {

  private EmulatorCheck() {}

  /**
   * Returns the emulator's error and the verdict on it. Shifts of one replication are not
   * independent, so the confidence interval uses one mean error from each replication.
   */
  public static Validation of(
      Scenario scenario, List<List<ShiftResult>> replications, List<StopCoverage> stops) {
    double watched = RareFailures.shareWatched(scenario, replications);
    Optional<StopCoverage> unmetStops =
        stops.isEmpty() ? Optional.empty() : StopComparison.unmet(stops, watched);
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
    // A lot list that runs to its end meets the same stops as in reality, so it misses none.
    double missed =
        scenario.shifts().count().isEmpty()
            ? 0
            : unmetStops
                    .map(unmet -> unforeseen(unmet, scenario))
                    .map(StopComparison::unseenErrorPercent)
                    .orElse(0.0)
                / watched;
    return new Validation(
        validated.size(),
        validated.stream()
            .flatMap(shift -> shift.makespans().stream())
            .filter(both -> Math.abs(both.errorPercent()) <= tolerance)
            .count(),
        error,
        validated.stream()
            .max(
                Comparator.comparingLong(shift -> shift.makespans().orElseThrow().absoluteError())),
        tolerance,
        unseen,
        error
            .map(e -> Verdict.on(e, tolerance, scenario.isRandom(), unseen + missed))
            .orElse(Verdict.UNDECIDED),
        unmetStops);
  }

  /** Maintenance that the emulator knows exactly adds no error, whether the run met it or not. */
  private static StopCoverage unforeseen(StopCoverage unmet, Scenario scenario) {
    List<Stepper> steppers = scenario.fleet().steppers();
    Predicate<StopCoverage.Share> isForeseen =
        share ->
            scenario.scheduler().knowsMaintenance()
                && share.kind() == Outage.Kind.MAINTENANCE
                && steppers.get(share.firstStepper() - 1).tool().stops().hasOnlyFixedMaintenance();
    return new StopCoverage(
        unmet.shares().stream().filter(isForeseen.negate()).toList(), unmet.longRunFactor());
  }

  public static OptionalDouble meanError(List<ShiftResult> replication) {
    return replication.stream()
        .flatMap(shift -> shift.validated().stream())
        .mapToDouble(ShiftResult.Makespans::errorPercent)
        .average();
  }
}
