package stepsim.analysis.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.experiment.GoalTest;
import stepsim.experiment.Runs;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;

/**
 * The results of a grid of designs.
 *
 * @param scenario the one that the factors were applied to
 */
public record Sweep(Scenario scenario, List<String> factors, List<Design> designs) {
  private static final Comparator<Design> BY_THROUGHPUT =
      Comparator.comparingDouble(
          design -> design.estimate(Metric.WAFERS_PER_HOUR).orElseThrow().mean());

  /**
   * One design.
   *
   * @param changePercent its throughput against the first design's, paired by replication
   */
  public record Design(
      Scenario scenario,
      List<String> values,
      List<Sample> samples,
      Estimate changePercent,
      Tuning tuning) {
    Optional<Estimate> estimate(Metric metric) {
      return runs().estimate(metric);
    }

    public Runs runs() {
      return new Runs(scenario, samples);
    }

    /** Judges the design by its scenario's goal, if it has one. */
    Optional<GoalCheck> goal() {
      return GoalTest.byOwnGoal(scenario, this::samples);
    }

    /** Returns whether the design keeps up, or nothing if the supply has no rate of its own. */
    Optional<SupplyLoad.Standing> standing() {
      return runs().load().map(SupplyLoad::standing);
    }
  }

  /** Returns the design with the highest mean throughput. A tie goes to the earlier design. */
  Design fastest() {
    return Collections.max(designs, BY_THROUGHPUT);
  }

  Design slowest() {
    return Collections.min(designs, BY_THROUGHPUT);
  }
}
