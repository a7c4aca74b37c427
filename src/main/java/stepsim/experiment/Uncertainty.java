package stepsim.experiment;

import java.util.List;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Estimate;

/**
 * How far a figure may be off. Both parts are shares of the figure, so 0.02 means 2%.
 *
 * @param interval the half-width of the confidence interval, which is infinite with one replication
 * @param unseen the error that rare failures could add, if the replications were too short to show
 *     them
 */
public record Uncertainty(double interval, double unseen) {

  /** Returns the uncertainty of whichever of the given metrics is least precise. */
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
