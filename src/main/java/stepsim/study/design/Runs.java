package stepsim.study.design;

import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Flow;
import stepsim.study.Metric;
import stepsim.study.RareFailures;
import stepsim.study.Sample;
import stepsim.study.StopCoverage;
import stepsim.study.SupplyLoad;

/** The replications of one design, and what they say together. */
public record Runs(Scenario scenario, List<Sample> samples) {
  public Optional<Estimate> estimate(Metric metric) {
    return Sample.estimate(samples, metric);
  }

  /** Absent where the supply has no rate of its own. */
  public Optional<SupplyLoad> load() {
    return SupplyLoad.of(scenario, samples.stream().flatMap(one -> one.load().stream()).toList());
  }

  /** The share of the throughput that failures too rare to have shown could cost. */
  public double unseenLoss() {
    return RareFailures.unseenLoss(scenario, samples.size(), estimate(Metric.LIST_DONE_MIN));
  }

  public Optional<StopCoverage> unmetStops() {
    return StopCoverage.unmet(samples.stream().map(Sample::stops).toList());
  }

  public boolean waitsForBoundary() {
    return Flow.waitsForBoundary(
        estimate(Metric.BOUNDARY_WAIT_MIN), estimate(Metric.CYCLE_TIME_MIN));
  }
}
