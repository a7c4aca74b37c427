package stepsim.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
final class RunCommand extends StudyCommand {
  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "How many independent runs to average.")
  private @Nullable String replications;

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  Stream<KeyOverride> shorthands() {
    return Stream.concat(
        shorthand("--replications", "replications", replications), search.shorthands());
  }

  @Override
  Supplier<Report> prepare(Scenario scenario) {
    TaskRunner runner = TaskRunner.onThreads(search.threads());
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
