package stepsim.experiment.replication;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import stepsim.experiment.load.MeasuredLoad;
import stepsim.experiment.load.ObservedLimits;
import stepsim.experiment.load.ReplicationLoad;
import stepsim.measure.Metric;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.Limit;
import stepsim.study.SupplyLoad;
import stepsim.study.SupplyLoad.Doubt;
import stepsim.study.SupplyLoad.Standing;

/** Judges from the replications of a design whether its fleet keeps up. */
public final class LoadVerdict {
  /**
   * A single replication has no confidence interval, so the scatter within its trial stands in.
   * That scatter rests on eight parts, for which Student's 95% interval is so many standard errors
   * wide.
   */
  private static final double STANDARD_ERRORS = 2.4;

  /**
   * One saturated run of a random fab is taken to be right to this share. It was set by judgement.
   */
  private static final double ERROR_OF_ONE_RUN = 0.03;

  private static final double ROUNDING = 1e-9;

  /** An excess below this is shown as 100.0%, and is too slight to call an overload. */
  private static final double LEAST_EXCESS = 0.000_5;

  private LoadVerdict() {}

  /** The result is empty if no replication has a load. */
  public static Optional<SupplyLoad> of(Scenario scenario, List<ReplicationLoad> replications) {
    if (replications.isEmpty()) {
      return Optional.empty();
    }
    List<MeasuredLoad> loads = replications.stream().map(ReplicationLoad::measured).toList();
    double least = mean(loads, MeasuredLoad::least);
    Estimate share = Estimate.of(loads.stream().mapToDouble(MeasuredLoad::share).toArray());
    List<Limit> limits = mostCommon(loads.stream().map(MeasuredLoad::limits).toList());
    if (replications.stream().allMatch(one -> one.backlog() == ReplicationLoad.Backlog.ENDS)) {
      return Optional.of(
          new SupplyLoad(
              between(share, Math.min(1, least), 1),
              Standing.KEEPS_UP,
              Optional.empty(),
              limits,
              OptionalDouble.empty()));
    }
    double chance =
        loads.size() == 1 && scenario.isRandom()
            ? STANDARD_ERRORS * loads.get(0).standardError()
            : 0;
    double error = chance + mean(loads, MeasuredLoad::errorFromEnds);
    double withShortQueue = mean(loads, load -> load.withShortQueue().orElse(load.share()));
    SupplyLoad load =
        new SupplyLoad(
            between(share, least, Double.POSITIVE_INFINITY),
            standing(scenario, share, least, error, replications.size()),
            Optional.empty(),
            limits,
            withShortQueue > Math.max(1, share.mean() * (1 + ROUNDING))
                ? OptionalDouble.of(withShortQueue)
                : OptionalDouble.empty());
    return Optional.of(load.with(doubtIn(replications)));
  }

  /** Judges from replications with lots always at hand, each of which is a trial in itself. */
  public static SupplyLoad of(
      CapacityModel model, double lotsPerHour, Scenario saturated, List<Sample> samples) {
    LongRunScale scale = LongRunScale.ofSamples(saturated, samples);
    double[] capacities =
        samples.stream()
            .mapToDouble(one -> scale.rateIn(one, Metric.LOTS_PER_HOUR))
            .map(capacity -> Math.max(capacity, CapacityModel.LEAST_UPTIME * lotsPerHour))
            .toArray();
    Estimate share =
        Estimate.of(Arrays.stream(capacities).map(capacity -> lotsPerHour / capacity).toArray());
    double least = model.bound().loadAt(lotsPerHour);
    double error = samples.size() == 1 && model.scenario().isRandom() ? ERROR_OF_ONE_RUN : 0;
    double starved = mean(samples, one -> one.value(Metric.PORT_STARVATION_SHARE).orElse(0.0));
    List<Limit> limits =
        ObservedLimits.of(
            model,
            new Capacity(lotsPerHour / share.mean(), model.estimate().limits()),
            state -> state == AlignerState.PORT_STARVATION ? starved : 0);
    return new SupplyLoad(
        between(share, least, Double.POSITIVE_INFINITY),
        standing(model.scenario(), share, least, error, samples.size()),
        Optional.empty(),
        limits,
        OptionalDouble.empty());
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

  /**
   * Gives a verdict only if all the loads that the measurement allows agree on it.
   *
   * @param least the load by the bound from mean work, which needs no measurement
   * @param error the share by which the load may be off beyond its confidence interval
   */
  private static Standing standing(
      Scenario scenario, Estimate load, double least, double error, int replications) {
    Estimate.Interval range =
        load.interval().orElse(new Estimate.Interval(load.mean(), load.mean()));
    if (Math.max(least, range.low() * (1 - error)) > 1 + LEAST_EXCESS) {
      return Standing.OVERLOADED;
    }
    double unseen = RareFailures.unseenChamberLoss(scenario, replications);
    // A load of exactly 1 is steady only if nothing varies.
    double limit = scenario.isRandom() ? 1 - ROUNDING : 1 + ROUNDING;
    return Math.max(least, range.high() * (1 + error)) * (1 + unseen) < limit
        ? Standing.KEEPS_UP
        : Standing.AT_LIMIT;
  }

  /** Moves an estimate into the range in which the true load is known to lie. */
  private static Estimate between(Estimate load, double least, double most) {
    DoubleUnaryOperator possible = value -> Math.max(least, Math.min(most, value));
    return new Estimate(
        possible.applyAsDouble(load.mean()),
        load.interval()
            .map(
                range ->
                    new Estimate.Interval(
                        possible.applyAsDouble(range.low()),
                        possible.applyAsDouble(range.high()))));
  }

  private static <T> double mean(List<T> all, ToDoubleFunction<T> value) {
    return all.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Of values that are equally common, returns the first. */
  private static <T> T mostCommon(List<T> values) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
