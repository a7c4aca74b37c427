package stepsim.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepsim.model.Scenario;
import stepsim.report.OutputFolder;
import stepsim.report.Report;
import stepsim.report.Reports;
import stepsim.study.Precision;
import stepsim.study.RunStudy;

/** The main job. */
@Command(
    name = "run",
    description = "Simulate the shifts of a scenario, and check the emulator against them.",
    footer = {"", "Example: stepsim run scenarios/baseline.yaml --set steppers.0.ports=5"})
final class RunCommand extends ScenarioCommand {
  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin private PrecisionOptions precision = new PrecisionOptions();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin private TraceOption trace = new TraceOption();

  @Override
  Function<Workplace, Report> prepare(Scenario scenario) {
    refuseEmptyList(scenario);
    Optional<Precision> wish = precision.precision(scenario);
    int threads = search.threads();
    return workplace -> {
      workplace.progress().say("Simulating " + scenario.name() + " ...");
      Report report = Reports.of(RunStudy.forReport(scenario, wish, workplace.runner(threads)));
      return trace.isGiven() ? report.withTrace(workplace.localRunner(1)) : report;
    };
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario);
  }
}
