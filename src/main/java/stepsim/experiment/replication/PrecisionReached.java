package stepsim.experiment.replication;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.study.Estimate;

/** How tight the intervals of some replications are, for a wish for precision. */
public final class PrecisionReached {

  private PrecisionReached() {}

  /**
   * The wider of throughput and, where it can settle, cycle time, with what rare failures could
   * add.
   */
  public static double by(
      Scenario scenario, int replications, Function<Metric, Optional<Estimate>> estimates) {
    boolean settles =
        !(scenario.supply() instanceof Supply.Saturate)
            && (scenario.shifts().count().isEmpty()
                || estimates.apply(Metric.LOAD).stream().allMatch(load -> load.mean() < 1));
    double widest =
        Stream.of(Metric.WAFERS_PER_HOUR, Metric.CYCLE_TIME_MIN)
            .filter(metric -> metric.equals(Metric.WAFERS_PER_HOUR) || settles)
            .flatMap(metric -> estimates.apply(metric).stream())
            .filter(Estimate::isKnown)
            .mapToDouble(Estimate::relativeHalfWidth)
            .max()
            .orElse(0);
    return widest
        + RareFailures.unseenLoss(scenario, replications, estimates.apply(Metric.LIST_DONE_MIN));
  }
}
