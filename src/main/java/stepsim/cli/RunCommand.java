package stepsim.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;
import stepsim.report.Report;
import stepsim.study.Precision;
import stepsim.task.TaskRunner;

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
  Function<RunnerFactory, Report> prepare(Scenario scenario) {
    refuseEmptyList(scenario);
    Optional<Precision> wish = precision.precision(scenario);
    int threads = search.threads();
    return runners -> {
      runners.progress().say("Simulating " + scenario.name() + " ...");
      TaskRunner runner = runners.runner(threads);
      return trace.isGiven()
          ? RunReport.withTrace(RunStudy.forTrace(scenario, wish, runner), runners.localRunner(1))
          : RunReport.of(RunStudy.forReport(scenario, wish, runner));
    };
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario);
  }
}
