package stepsim.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.GridReader;
import stepsim.analysis.sweep.Sweep;
import stepsim.analysis.sweep.SweepReport;
import stepsim.model.Scenario;
import stepsim.report.Report;
import stepsim.study.Precision;

/** Any keys as factors. */
@Command(
    name = "sweep",
    description = "Run a scenario for every combination of some keys' values, to one tidy table.",
    footer = {
      "",
      "Example: stepsim sweep scenarios/baseline.yaml --set lots.saturate=true",
      "           --factor steppers.0.count=2,3 --factor steppers.0.ports=2..5"
    })
final class SweepCommand extends ScenarioCommand {
  @Option(
      names = "--factor",
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "A key as for --set, and its values: 2,3 or 2..6 or \"10%%..50%% step 10%%\". May be"
              + " repeated.")
  private List<String> factors = new ArrayList<>();

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin private PrecisionOptions precision = new PrecisionOptions();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Function<RunnerFactory, Report> prepare(Scenario scenario) {
    Grid grid = GridReader.read(factors, this::scenarioWith, this::warn);
    grid.points().forEach(point -> refuseEmptyList(point.scenario()));
    // The cap must suit every design, and the replications may be a factor.
    Scenario mostReplicated =
        grid.points().stream()
            .map(Grid.Point::scenario)
            .max(Comparator.comparingInt(Scenario::replications))
            .orElseThrow();
    Optional<Precision> wish = precision.precision(mostReplicated);
    wish.ifPresent(
        one ->
            GridReader.checkTasks("--max-replications", (double) one.cap() * grid.points().size()));
    int threads = search.threads();
    return runners -> {
      runners.progress().say("Running a grid of " + grid.points().size() + " ...");
      Sweep sweep = Sweep.run(scenario, grid, wish, runners.runner(threads));
      refuseNoTime(sweep.designs().stream().map(Sweep.Design::runs));
      return SweepReport.of(sweep);
    };
  }

  @Override
  boolean keepsSavedTasks() {
    return true;
  }

  @Override
  boolean savesAllInput() {
    return factors.stream().noneMatch(factor -> factor.matches("(?s)\\s*lots\\b.*\\bfile\\b.*"));
  }
}
