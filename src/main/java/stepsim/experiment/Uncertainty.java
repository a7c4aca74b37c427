package stepsim.experiment;

import java.util.List;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Estimate;

/**
 * How far a figure may be off, as shares of the figure.
 *
 * @param interval the half-width of its interval, which is infinite with one replication
 * @param unseen what failures that are too rare to have shown in the replications could add
 */
public record Uncertainty(double interval, double unseen) {

  /** Gives the uncertainty of the least precise of some metrics. */
  static Uncertainty of(
      List<Metric> metrics, Scenario design, int replications, PrecisionRule.Estimates estimates) {
    double widest =
        metrics.stream()
            .flatMap(metric -> estimates.of(metric).stream())
            .filter(Estimate::isKnown)
            .mapToDouble(Estimate::relativeHalfWidth)
            .max()
            .orElse(0);
    return new Uncertainty(
        widest, RareFailures.unseenLoss(design, replications, estimates.of(Metric.LIST_DONE_MIN)));
  }

  public double total() {
    return interval + unseen;
  }
}
