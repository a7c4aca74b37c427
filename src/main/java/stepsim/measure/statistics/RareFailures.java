package stepsim.measure.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import stepsim.measure.Window;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;

/**
 * Estimates the error from failures that are too rare for a study to have seen often.
 *
 * <p>A confidence interval reflects only what happened in the replications. Say a stepper fails
 * every 1,000 h for 10 h, and the study covers 500 h. The study may well meet no failure, and give
 * a narrow interval around a figure that is 1% off. Callers allow for that 1% beside the interval,
 * so that a lucky study does not pass.
 */
public final class RareFailures {
  /**
   * Once a study can expect this many failures of one kind, the confidence interval is trusted to
   * cover their effect. The value was set by judgement.
   */
  public static final double ENOUGH_TO_SEE = 20;

  /**
   * Failures that add less than this share to the cycle time are ignored in a queue. It was set by
   * judgement.
   */
  private static final double NEGLIGIBLE_DELAY = 0.005;

  /**
   * One kind of failure that can shape a queue.
   *
   * @param between the mean milliseconds from one such failure in the fleet to the next
   * @param repair its mean milliseconds
   */
  public record Kind(double between, double repair) {}

  private RareFailures() {}

  /**
   * Returns the error that rare failures could add, in percent of a makespan. It is 0 if every kind
   * of failure was expected often enough.
   */
  public static double unseenError(Scenario scenario, List<List<ShiftResult>> replications) {
    return 100
        * unseen(
            scenario, replications.stream().mapToDouble(one -> timeWatched(scenario, one)).sum());
  }

  /**
   * Returns the share of the throughput that rare failures could cost.
   *
   * @param listDone the length of a run in minutes, if the run lasts until its lot list is done
   */
  public static double unseenLoss(
      Scenario scenario, int replications, Optional<Estimate> listDone) {
    double each = listDone.map(time -> time.mean() * Millis.MINUTE).orElse(measuredTime(scenario));
    return unseen(scenario, each * replications);
  }

  /**
   * Returns the share of the throughput that rare failures of single chambers could cost, in the
   * group of steppers where that share is greatest. The load needs this allowance because only a
   * simulation shows how much a failed chamber holds up the rest of its stepper.
   */
  public static double unseenChamberLoss(Scenario scenario, int replications) {
    double loss = 0;
    for (Fleet.Group group : scenario.fleet().groups()) {
      loss =
          Math.max(loss, ofChambers(group, measuredTime(scenario) * replications) / group.count());
    }
    return loss;
  }

  /**
   * Returns the share of the measured time in which a validated plan was being carried out. Only
   * stops in that time can show in a makespan. If there was no such time, it returns 1.
   */
  public static double shareWatched(Scenario scenario, List<List<ShiftResult>> replications) {
    double watched =
        replications.stream()
            .mapToDouble(one -> timeWatched(scenario, one))
            .average()
            .orElseThrow();
    return watched == 0 ? 1 : Math.min(1, watched / measuredTime(scenario));
  }

  /**
   * Returns the kinds of random failure that matter to a cycle time of so many milliseconds. A
   * stepper that is down for 5% of the time, for 10 h at once, costs the average lot about half an
   * hour.
   */
  public static List<Kind> shapingQueue(Scenario scenario, double cycleTime) {
    List<Kind> kinds = new ArrayList<>();
    for (Fleet.Group group : scenario.fleet().groups()) {
      BiConsumer<Optional<Failures>, Integer> add =
          (failures, units) ->
              failures
                  .filter(one -> one.between().isRandom() || one.repair().isRandom())
                  .filter(
                      one ->
                          one.downShare() * one.repair().trueMean() > NEGLIGIBLE_DELAY * cycleTime)
                  .ifPresent(
                      one ->
                          kinds.add(
                              new Kind(
                                  (one.between().trueMean() + one.repair().trueMean()) / units,
                                  one.repair().trueMean())));
      if (group.availableFrom() < scenario.shifts().measuredUntil()) {
        add.accept(group.tool().stops().failures(), group.count());
        group
            .tool()
            .stages()
            .forEach(stage -> add.accept(stage.failures(), group.count() * stage.chambers()));
      }
    }
    return kinds;
  }

  public static double measuredTime(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    return (double) shifts.length() * (shifts.count().orElse(1) - shifts.warmUp());
  }

  private static double unseen(Scenario scenario, double watched) {
    double error = 0;
    for (Fleet.Group group : scenario.fleet().groups()) {
      double present = Window.of(scenario.shifts()).shareSince(group.availableFrom());
      if (present > 0) {
        error +=
            unseenError(group.tool().stops().failures(), group.count(), present * watched)
                + ofChambers(group, present * watched);
      }
    }
    return error;
  }

  private static double ofChambers(Fleet.Group group, double watched) {
    return group.tool().stages().stream()
        .mapToDouble(
            stage -> unseenError(stage.failures(), group.count() * stage.chambers(), watched))
        .sum();
  }

  /**
   * Returns the repair time per unit of working time, or 0 if the failures come at fixed times or
   * were expected often enough. The result is summed over the units, which are steppers or
   * chambers, because the repair of any one unit can delay the whole plan.
   */
  private static double unseenError(Optional<Failures> failures, int units, double watched) {
    if (failures.isEmpty() || !failures.get().between().isRandom()) {
      return 0;
    }
    double between = failures.get().between().trueMean();
    boolean seenEnough = units * watched / between >= ENOUGH_TO_SEE;
    return seenEnough ? 0 : units * failures.get().repair().trueMean() / between;
  }

  /**
   * Returns the time that the validated plans of one replication cover. A plan can run on into the
   * next shift, so to count no time twice, each makespan but the last counts for one shift at most.
   */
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
