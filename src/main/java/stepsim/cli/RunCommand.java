package stepsim.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;

/** The main job. */
@Command(
    name = "run",
    description = "Simulate the shifts of a scenario, and check the emulator against them.",
    footer = {"", "Example: stepsim run scenarios/baseline.yaml --set steppers.0.ports=5"})
final class RunCommand extends ScenarioCommand {
  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin PrecisionOptions precision = new PrecisionOptions();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin TraceOption trace = new TraceOption();

  @Override
  Question prepare(Scenario scenario) {
    return Questions.run(inputs(), options());
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario);
  }
}
