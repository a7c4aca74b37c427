package stepsim.experiment.replication;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.study.Estimate;
import stepsim.study.Flow;
import stepsim.study.StopCoverage;
import stepsim.study.SupplyLoad;

/** The replications of one design, and what they say together. */
public record Runs(Scenario scenario, List<Sample> samples) {
  public Optional<Estimate> estimate(Metric metric) {
    return Sample.estimate(samples, metric);
  }

  /** Absent where the supply has no rate of its own. */
  public Optional<SupplyLoad> load() {
    return LoadVerdict.of(scenario, samples.stream().flatMap(one -> one.load().stream()).toList());
  }

  /** The share of the throughput that failures too rare to have shown could cost. */
  public double unseenLoss() {
    return RareFailures.unseenLoss(scenario, samples.size(), estimate(Metric.LIST_DONE_MIN));
  }

  public Optional<StopCoverage> unmetStops() {
    return StopComparison.unmet(samples.stream().map(Sample::stops).toList());
  }

  /**
   * In wafers per hour. Absent unless it is saturated, and its stops were not those of the long
   * run.
   */
  public Optional<Double> longRunCapacity() {
    OptionalDouble factor =
        StopComparison.correction(scenario, samples.stream().map(Sample::stops).toList());
    return estimate(Metric.WAFERS_PER_HOUR)
        .filter(rate -> factor.isPresent() && scenario.supply() instanceof Supply.Saturate)
        .map(rate -> rate.mean() * factor.getAsDouble());
  }

  public boolean waitsForBoundary() {
    return Flow.waitsForBoundary(
        estimate(Metric.BOUNDARY_WAIT_MIN), estimate(Metric.CYCLE_TIME_MIN));
  }

  /** Its figure less the other's, over the replications in which both have one. */
  public Optional<Estimate> differenceFrom(Runs other, Metric metric) {
    DoubleStream.Builder differences = DoubleStream.builder();
    for (int index = 0; index < Math.min(samples.size(), other.samples.size()); index++) {
      Optional<Double> theirs = other.samples.get(index).value(metric);
      samples
          .get(index)
          .value(metric)
          .flatMap(own -> theirs.map(value -> own - value))
          .ifPresent(differences::add);
    }
    return Estimate.ofAny(differences.build().toArray());
  }
}
