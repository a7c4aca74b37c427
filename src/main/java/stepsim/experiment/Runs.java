package stepsim.experiment;

import java.util.List;
import java.util.Optional;
import stepsim.experiment.replication.LoadPooling;
import stepsim.experiment.replication.LongRunScale;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.replication.StopComparison;
import stepsim.measure.Metric;
import stepsim.measure.Window;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Flow;
import stepsim.study.StopCoverage;
import stepsim.study.SupplyLoad;

/** The replications of one design, and what they say together. */
public record Runs(Scenario scenario, List<Sample> samples) {
  public static Runs of(Design<Sample> design) {
    return new Runs(design.scenario(), design.samples());
  }

  /** Estimates a metric from those replications that have it. */
  public Optional<Estimate> estimate(Metric metric) {
    if (metric.equals(Metric.LOAD)) {
      return load().map(SupplyLoad::share);
    }
    if (metric.unit() == Metric.Unit.GREATEST) {
      return series(metric).byReplication().values().stream()
          .max(Double::compare)
          .map(Estimate::of);
    }
    return series(metric).estimateIfAny().map(metric::possible);
  }

  public Uncertainty uncertainty(Metric metric) {
    return Uncertainty.of(List.of(metric), scenario, samples.size(), this::estimate);
  }

  /** Returns each replication's wafers per hour, on the given scale. */
  public Series throughputs(LongRunScale scale) {
    return Series.of(samples, sample -> scale.rateIn(sample, Metric.WAFERS_PER_HOUR));
  }

  /** Says how to scale the rates of these replications, which must be saturated. */
  public LongRunScale longRunScale() {
    return LongRunScale.ofSamples(scenario, samples);
  }

  /** Absent where the supply has no rate of its own. */
  public Optional<SupplyLoad> load() {
    return loads().overall();
  }

  /** Returns the time from the start of the first overloaded period to the end of the last. */
  public Optional<Window> behind() {
    return loads().behind();
  }

  private LoadPooling loads() {
    return new LoadPooling(scenario, samples.stream().map(Sample::load).toList());
  }

  /** The share of the throughput that failures too rare to have shown could cost. */
  public double unseenLoss() {
    return RareFailures.unseenLoss(scenario, samples.size(), estimate(Metric.LIST_DONE_MIN));
  }

  public Optional<StopCoverage> unmetStops() {
    return StopComparison.unmet(samples.stream().map(Sample::stops).toList());
  }

  /**
   * Returns a saturated fleet's wafers per hour in the long run, if that is not what it measured.
   */
  public Optional<Double> longRunCapacity() {
    return estimate(Metric.WAFERS_PER_HOUR)
        .filter(rate -> scenario.demand().isSaturating())
        .flatMap(longRunScale()::meanRate);
  }

  public boolean waitsForBoundary() {
    return Flow.waitsForBoundary(
        estimate(Metric.BOUNDARY_WAIT_MIN), estimate(Metric.CYCLE_TIME_MIN));
  }

  /**
   * Returns this design's figure less the other's, over the replications in which both have one.
   */
  public Optional<Estimate> differenceFrom(Runs other, Metric metric) {
    return series(metric).minus(other.series(metric)).estimateIfAny();
  }

  private Series series(Metric metric) {
    return Series.ofSome(samples, sample -> sample.value(metric));
  }
}
