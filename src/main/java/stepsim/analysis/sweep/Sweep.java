package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.experiment.replication.DesignSamples;
import stepsim.experiment.replication.PrecisionReached;
import stepsim.experiment.replication.Runs;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.replication.WarmUpSearch;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Precision;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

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
      return Sample.estimate(samples, metric);
    }

    public Runs runs() {
      return new Runs(scenario, samples);
    }

    /** Absent where the supply has no rate of its own. */
    Optional<SupplyLoad.Standing> standing() {
      return runs().load().map(SupplyLoad::standing);
    }
  }

  /** The first of the designs with the highest mean throughput. */
  Design fastest() {
    return Collections.max(designs, BY_THROUGHPUT);
  }

  Design slowest() {
    return Collections.min(designs, BY_THROUGHPUT);
  }

  public static Sweep run(
      Scenario base, Grid grid, Optional<Precision> precision, TaskRunner runner) {
    List<Scenario> scenarios = grid.points().stream().map(Grid.Point::scenario).toList();
    List<Optional<WarmUp>> warmUps = WarmUpSearch.find(scenarios, runner);
    List<DesignSamples> allSamples = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = WarmUp.applied(scenarios.get(i), warmUps.get(i));
      allSamples.add(new DesignSamples(scenario));
      allSamples
          .get(i)
          .wantAtLeast(
              precision.map(wish -> wish.firstRound(scenario)).orElse(scenario.replications()));
    }
    while (DesignSamples.fill(allSamples, runner) && precision.isPresent()) {
      allSamples.forEach(
          samples ->
              samples.wantAtLeast(precision.get().nextRound(samples.size(), reached(samples))));
    }
    List<Design> designs = new ArrayList<>();
    for (int i = 0; i < allSamples.size(); i++) {
      DesignSamples samples = allSamples.get(i);
      Tuning tuning =
          new Tuning(warmUps.get(i), precision, reached(samples), samples.runs().unseenLoss());
      designs.add(
          new Design(
              samples.scenario(),
              grid.points().get(i).values(),
              samples.samples(),
              samples.percentOver(allSamples.get(0)),
              tuning));
    }
    return new Sweep(base, grid.factors(), designs);
  }

  private static double reached(DesignSamples samples) {
    return PrecisionReached.by(samples.scenario(), samples.size(), samples::estimate);
  }
}
