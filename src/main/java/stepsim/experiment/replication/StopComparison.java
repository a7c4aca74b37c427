package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.measure.StopMeter;
import stepsim.study.Estimate;
import stepsim.study.StopCoverage;
import stepsim.study.StopCoverage.Share;

/** Sets the stops that replications met against those of the long run. */
public final class StopComparison {

  /** Of the time. A smaller difference is lost in the digits that a planner reads. */
  static final double NEGLIGIBLE = 0.002;

  /** So many half-widths of its interval, which chance all but never reaches. */
  private static final double BEYOND_CHANCE = 2;

  private StopComparison() {}

  /** Those that the replications under- or over-represent, if there are any. */
  public static Optional<StopCoverage> unmet(List<StopCoverage> replications) {
    return unmet(replications, 1);
  }

  /**
   * The same, where only the given share of the measured time matters, and any stop may fall in it.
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

  /** Of one replication, from its steppers in order. */
  static StopCoverage of(List<StopMeter.Totals> steppers) {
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
      double used = kind.stream().mapToDouble(StopMeter.Totals::usedShare).sum();
      double offered = kind.stream().mapToDouble(StopMeter.Totals::longRunUptime).sum();
      measured += wafers;
      longRun += used > 0 ? wafers * offered / used : 0;
    }
    return new StopCoverage(shares, measured > 0 ? longRun / measured : 1);
  }

  /**
   * What the stops that were missed could add, in percent of the measured time. Any one stepper can
   * hold a plan up.
   */
  static double unseenErrorPercent(StopCoverage unmet) {
    double error = 0;
    for (Share share : unmet.shares()) {
      double missed =
          Math.max(0, share.longRun() - share.measured())
              / Math.max(FleetTime.LEAST_UPTIME, 1 - share.longRun());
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
