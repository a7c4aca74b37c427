package stepsim.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Precision;
import stepsim.study.Tuning;

/**
 * Adds replications to each design until its main figures are as precise as the user asked. Without
 * such a wish, a design gets just the replications that its scenario names.
 *
 * @param <T> what is kept of one replication
 * @param pooling turns a design's samples into estimates
 */
public record PrecisionRule<T>(Optional<Precision> wish, Function<Design<T>, Estimates> pooling)
    implements ReplicationRule<T> {

  /** The figures of one design, over the replications that it has had. */
  public interface Estimates {
    Optional<Estimate> of(Metric metric);
  }

  @Override
  public int firstRound(Scenario design) {
    return wish.map(precision -> precision.firstRound(design)).orElse(design.replications());
  }

  @Override
  public void look(List<Design<T>> designs) {
    if (wish.isPresent()) {
      for (Design<T> design : designs) {
        design.wantAtLeast(wish.get().nextRound(design.size(), reached(design).total()));
      }
    }
  }

  /** Says what the experiment chose for a design, and how precise that made its figures. */
  public Tuning tuning(Design<T> design) {
    Uncertainty reached = wish.isPresent() ? reached(design) : new Uncertainty(0, 0);
    return new Tuning(design.warmUp(), wish, reached.total(), reached.unseen());
  }

  /**
   * Returns the uncertainty of the design's throughput and cycle time. Cycle time is left out for a
   * saturated or overloaded fleet, where it has no steady value that more replications could find.
   */
  private Uncertainty reached(Design<T> design) {
    Scenario scenario = design.scenario();
    Estimates estimates = pooling.apply(design);
    boolean runsToItsEnd = scenario.shifts().count().isEmpty();
    boolean keepsUp = estimates.of(Metric.LOAD).stream().allMatch(load -> load.mean() < 1);
    boolean settles = !scenario.demand().isSaturating() && (runsToItsEnd || keepsUp);
    List<Metric> main =
        settles
            ? List.of(Metric.WAFERS_PER_HOUR, Metric.CYCLE_TIME_MIN)
            : List.of(Metric.WAFERS_PER_HOUR);
    return Uncertainty.of(main, scenario, design.size(), estimates);
  }
}
