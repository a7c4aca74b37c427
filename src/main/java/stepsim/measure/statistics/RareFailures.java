package stepsim.measure.statistics;

import java.util.List;
import java.util.Optional;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;

/**
 * An interval covers only what the replications have met. Where they are too short to meet a kind
 * of failure often, the error that it could add is allowed for apart, so that luck is no pass.
 */
public final class RareFailures {
  private static final double ENOUGH_TO_SEE = 20;

  private RareFailures() {}

  /** In percent of a makespan; 0 if every kind of failure was expected often enough. */
  public static double unseenError(Scenario scenario, List<List<ShiftResult>> replications) {
    return 100
        * unseen(
            scenario, replications.stream().mapToDouble(one -> timeWatched(scenario, one)).sum());
  }

  /**
   * The share of the throughput that they could cost.
   *
   * @param listDone in minutes, if a run lasts as long as its list
   */
  public static double unseenLoss(
      Scenario scenario, int replications, Optional<Estimate> listDone) {
    double each = listDone.map(time -> time.mean() * Millis.MINUTE).orElse(measuredTime(scenario));
    return unseen(scenario, each * replications);
  }

  /** The same for chambers that fail alone. How much each holds up the rest must be measured. */
  public static double unseenChamberLoss(Scenario scenario, int replications) {
    double loss = 0;
    for (Fleet.Group group : scenario.fleet().groups()) {
      loss =
          Math.max(loss, ofChambers(group, measuredTime(scenario) * replications) / group.count());
    }
    return loss;
  }

  /** The share of the measured time in which some plan was being worked off. */
  public static double shareWatched(Scenario scenario, List<List<ShiftResult>> replications) {
    double watched =
        replications.stream()
            .mapToDouble(one -> timeWatched(scenario, one))
            .average()
            .orElseThrow();
    return watched == 0 ? 1 : Math.min(1, watched / measuredTime(scenario));
  }

  private static double measuredTime(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    return (double) shifts.length() * (shifts.count().orElse(1) - shifts.warmUp());
  }

  private static double unseen(Scenario scenario, double watched) {
    double error = 0;
    for (Fleet.Group group : scenario.fleet().groups()) {
      error +=
          unseenError(group.tool().stops().failures(), group.count(), watched)
              + ofChambers(group, watched);
    }
    return error;
  }

  private static double ofChambers(Fleet.Group group, double watched) {
    return group.tool().stages().stream()
        .mapToDouble(
            stage -> unseenError(stage.failures(), group.count() * stage.chambers(), watched))
        .sum();
  }

  /** Any one unit's repair can hold up the whole plan. */
  private static double unseenError(Optional<Failures> failures, int units, double watched) {
    if (failures.isEmpty() || !failures.get().between().isRandom()) {
      return 0;
    }
    double between = failures.get().between().trueMean();
    boolean seenEnough = units * watched / between >= ENOUGH_TO_SEE;
    return seenEnough ? 0 : units * failures.get().repair().trueMean() / between;
  }

  /** Makespans of successive shifts overlap, so all but the last count for a shift at most. */
  private static double timeWatched(Scenario scenario, List<ShiftResult> shifts) {
    long[] makespans =
        shifts.stream()
            .flatMap(one -> one.validated().stream())
            .mapToLong(ShiftResult.Makespans::simulated)
            .toArray();
    double time = 0;
    for (int i = 0; i < makespans.length; i++) {
      boolean last = i + 1 == makespans.length;
      time += (double) (last ? makespans[i] : Math.min(makespans[i], scenario.shifts().length()));
    }
    return time;
  }
}
