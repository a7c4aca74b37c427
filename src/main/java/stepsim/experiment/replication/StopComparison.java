package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.measure.StopMeter;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.StopLoss;
import stepsim.study.Estimate;
import stepsim.study.StopCoverage;
import stepsim.study.StopCoverage.Share;

/**
 * Checks whether a run met its fair share of maintenance and failures.
 *
 * <p>Every replication starts with a new tool at the same point of the calendar, so all of them can
 * miss the same stop, and no confidence interval shows the error. For example, a run of 7 days
 * never meets a weekly stop of 24 h that first comes after day 7. The stop takes 0% of the measured
 * time, but 14.3% of the long run.
 */
public final class StopComparison {

  /**
   * A gap of up to this share of the time, 0.2 percentage points, is too small to matter to a
   * planner and is not reported. The value was set by judgement.
   */
  static final double NEGLIGIBLE = 0.002;

  /**
   * A gap must also exceed this many half-widths of its confidence interval, so that chance alone
   * seldom causes a warning. The value was set by judgement.
   */
  private static final double BEYOND_CHANCE = 2;

  private StopComparison() {}

  /**
   * Returns the kinds of stop that took clearly more or less of the measured time than they take in
   * the long run, or nothing if there are none.
   */
  public static Optional<StopCoverage> unmet(List<StopCoverage> replications) {
    return unmet(replications, 1);
  }

  /**
   * Returns the kinds of stop that the run met too much or too little, when only a part of the
   * measured time matters. A whole stop may fall in that part, so smaller gaps count: if a quarter
   * of the time matters, a gap is negligible only up to 0.05 percentage points.
   */
  static Optional<StopCoverage> unmet(List<StopCoverage> replications, double shareThatMatters) {
    List<Share> unmet = new ArrayList<>();
    for (int index = 0; index < replications.get(0).shares().size(); index++) {
      int same = index;
      List<Share> all = replications.stream().map(one -> one.shares().get(same)).toList();
      Estimate excess =
          Estimate.of(all.stream().mapToDouble(one -> one.measured() - one.longRun()).toArray());
      double chance =
          BEYOND_CHANCE * excess.interval().map(Estimate.Interval::halfWidth).orElse(0.0);
      if (Math.abs(excess.mean()) > Math.max(NEGLIGIBLE * shareThatMatters, chance)) {
        unmet.add(mean(all));
      }
    }
    return unmet.isEmpty()
        ? Optional.empty()
        : Optional.of(new StopCoverage(unmet, meanFactor(replications)));
  }

  static double meanFactor(List<StopCoverage> replications) {
    return replications.stream().mapToDouble(StopCoverage::longRunFactor).average().orElseThrow();
  }

  /**
   * Combines the totals of one replication's steppers, which must be in the order of their numbers.
   * The shares are averaged over each kind of stepper.
   *
   * <p>The result also has the factor that scales the measured output to the long run. If a stepper
   * never stopped in the run, but is up 90% of the time in the long run, the factor is 0.9. It is
   * nearer to 1 if the other steppers make up for a part of that loss.
   */
  static StopCoverage of(List<StopMeter.Totals> steppers, StopLoss loss) {
    Map<Integer, List<StopMeter.Totals>> kinds =
        steppers.stream()
            .collect(
                Collectors.groupingBy(StopMeter.Totals::kind, TreeMap::new, Collectors.toList()));
    List<Share> shares = new ArrayList<>();
    double measured = 0;
    double longRun = 0;
    for (List<StopMeter.Totals> kind : kinds.values()) {
      for (int index = 0; index < kind.get(0).shares().size(); index++) {
        int same = index;
        shares.add(mean(kind.stream().map(one -> one.shares().get(same)).toList()));
      }
      double wafers = kind.stream().mapToDouble(StopMeter.Totals::wafers).sum();
      double used = kind.stream().mapToDouble(StopMeter.Totals::usedShare).average().orElseThrow();
      double offered =
          kind.stream().mapToDouble(StopMeter.Totals::longRunUptime).average().orElseThrow();
      measured += wafers;
      longRun += used > 0 ? wafers * loss.outputAt(offered) / loss.outputAt(used) : 0;
    }
    return new StopCoverage(shares, measured > 0 ? longRun / measured : 1);
  }

  /**
   * Returns how much time the missed stops could add, in percent of the measured time. A missed
   * stop that takes 10% of the long run adds 10 / 90, or 11%. This is counted once for each
   * stepper, because a stop of any one stepper can delay the whole plan.
   */
  static double unseenErrorPercent(StopCoverage unmet) {
    double error = 0;
    for (Share share : unmet.shares()) {
      double missed =
          Math.max(0, share.longRun() - share.measured())
              / Math.max(CapacityModel.LEAST_UPTIME, 1 - share.longRun());
      error += (share.lastStepper() - share.firstStepper() + 1) * missed;
    }
    return 100 * error;
  }

  private static Share mean(List<Share> alike) {
    Share first = alike.get(0);
    return new Share(
        first.firstStepper(),
        alike.get(alike.size() - 1).lastStepper(),
        first.kind(),
        first.stage(),
        alike.stream().mapToDouble(Share::measured).average().orElseThrow(),
        alike.stream().mapToDouble(Share::longRun).average().orElseThrow());
  }
}
