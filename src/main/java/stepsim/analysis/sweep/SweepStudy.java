package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.PrecisionRule;
import stepsim.experiment.Runs;
import stepsim.experiment.Series;
import stepsim.experiment.replication.LongRunScale;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.Precision;

/** Runs a grid of designs, and sets the throughput of each against that of the first. */
public final class SweepStudy {

  private SweepStudy() {}

  /** Runs every design. The base is the scenario that the grid's factors were applied to. */
  public static Sweep run(
      Scenario base, Grid grid, Optional<Precision> precision, TaskRunner runner) {
    Experiment<Sample> experiment = Experiment.of(Sample.KIND, runner);
    List<Design<Sample>> designs =
        experiment.addWithWarmUps(grid.points().stream().map(Grid.Point::scenario).toList());
    PrecisionRule<Sample> rule =
        new PrecisionRule<>(precision, design -> Runs.of(design)::estimate);
    experiment.run(rule);

    Series first = throughputs(designs.get(0));
    List<Sweep.Design> results = new ArrayList<>();
    for (int index = 0; index < designs.size(); index++) {
      Design<Sample> design = designs.get(index);
      results.add(
          new Sweep.Design(
              design.scenario(),
              grid.points().get(index).values(),
              design.samples(),
              throughputs(design).percentOver(first).estimate(),
              rule.tuning(design)));
    }
    return new Sweep(base, grid.factors(), results);
  }

  private static Series throughputs(Design<Sample> design) {
    return Runs.of(design).throughputs(LongRunScale.NONE);
  }
}
