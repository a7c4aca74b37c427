package stepsim.experiment.replication;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.study.SupplyLoad.Doubt;
import stepsim.study.SupplyLoad.Standing;

/** Judges from the replications of a design whether its fleet keeps up. */
public final class LoadVerdict {

  /** With one replication of a random fab, a load this close to 1 settles nothing. */
  private static final double MARGIN_WITHOUT_INTERVAL = 0.03;

  private static final double ROUNDING = 1e-9;

  /** An excess below this is shown as 100.0%, and is too slight to call an overload. */
  private static final double LEAST_EXCESS = 0.000_5;

  private LoadVerdict() {}

  /** Absent if no replication has a load. */
  public static Optional<SupplyLoad> of(Scenario scenario, List<ReplicationLoad> replications) {
    double[] shares = replications.stream().mapToDouble(ReplicationLoad::share).toArray();
    return Estimate.ofAny(shares).map(load -> judged(scenario, load, replications));
  }

  /** From replications with lots always at hand, which measure the capacity itself. */
  public static SupplyLoad of(Scenario scenario, double lotsPerHour, List<Sample> saturated) {
    double ofStocker = ReplicationLoad.ofStocker(scenario, lotsPerHour);
    LongRunScale scale = LongRunScale.ofSamples(scenario, saturated);
    DoubleStream shares =
        saturated.stream()
            .mapToDouble(one -> scale.rateIn(one, Metric.LOTS_PER_HOUR))
            .map(
                capacity -> lotsPerHour / Math.max(capacity, FleetTime.LEAST_UPTIME * lotsPerHour));
    Estimate load = Estimate.of(shares.map(share -> Math.max(share, ofStocker)).toArray());
    double unseen = RareFailures.unseenChamberLoss(scenario, saturated.size());
    return new SupplyLoad(
        load.within(0, Double.POSITIVE_INFINITY),
        standing(scenario, load, unseen),
        Optional.empty());
  }

  private static SupplyLoad judged(
      Scenario scenario, Estimate load, List<ReplicationLoad> replications) {
    if (replications.stream().allMatch(one -> one.backlog() == ReplicationLoad.Backlog.ENDS)) {
      return new SupplyLoad(load.within(0, 1), Standing.KEEPS_UP, Optional.empty());
    }
    double unseen = RareFailures.unseenChamberLoss(scenario, replications.size());
    return new SupplyLoad(
            load.within(0, Double.POSITIVE_INFINITY),
            standing(scenario, load, unseen),
            Optional.empty())
        .with(doubtIn(replications));
  }

  private static Optional<Doubt> doubtIn(List<ReplicationLoad> replications) {
    if (replications.stream().allMatch(one -> one.backlog() == ReplicationLoad.Backlog.GROWS)) {
      return Optional.of(Doubt.BACKLOG_GROWS);
    }
    long limited = replications.stream().filter(ReplicationLoad::stockerMayLimit).count();
    return 2 * limited >= replications.size()
        ? Optional.of(Doubt.STOCKER_MAY_LIMIT)
        : Optional.empty();
  }

  /** Failures that were too rare to show could add the unseen share to the load. */
  private static Standing standing(Scenario scenario, Estimate load, double unseen) {
    double margin = scenario.isRandom() ? MARGIN_WITHOUT_INTERVAL : 0;
    Estimate.Interval range =
        load.interval().orElse(new Estimate.Interval(load.mean() - margin, load.mean() + margin));
    if (range.low() > 1 + LEAST_EXCESS) {
      return Standing.OVERLOADED;
    }
    // A load of exactly 1 is steady only if nothing varies.
    double limit = scenario.isRandom() ? 1 - ROUNDING : 1 + ROUNDING;
    return range.high() * (1 + unseen) < limit ? Standing.KEEPS_UP : Standing.AT_LIMIT;
  }
}
