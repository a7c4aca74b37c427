package stepsim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepsim.input.KeyOverride;
import stepsim.model.Scenario;
import stepsim.report.OutputFolder;
import stepsim.report.Report;
import stepsim.study.RunStudy;
import stepsim.study.TaskRunner;

/** The main job. */
@Command(
    name = "run",
    description = "Simulate the shifts of a scenario, and check the emulator against them.",
    footer = {"", "Example: stepsim run scenarios/baseline.yaml --set steppers.0.ports=5"})
final class RunCommand extends ScenarioCommand {
  @Mixin private SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin private SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  List<Stream<KeyOverride>> shorthands() {
    return List.of(replications.shorthands(), scheduler.shorthands(), search.shorthands());
  }

  @Override
  Supplier<Report> prepare(Scenario scenario) {
    refuseEmptyList(scenario);
    TaskRunner runner = runner(search.threads());
    return () -> {
      tell("Simulating " + scenario.name() + " ...");
      return Report.of(RunStudy.run(scenario, runner));
    };
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario);
  }
}
