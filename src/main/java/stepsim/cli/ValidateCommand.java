package stepsim.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.input.InputFile;
import stepsim.model.Scenario;

/** The validation engineer's job. */
@Command(
    name = "validate",
    description =
        "Say how far the emulator, or a plan's own times, can be trusted, and why not further.",
    footer = {
      "",
      "The exit status is 1 unless the verdict is pass.",
      "Example: stepsim validate scenarios/no-buffers.yaml"
    })
final class ValidateCommand extends ScenarioCommand {
  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description =
          "Validate this one plan from empty tools, in place of shifts. If it has a column"
              + " returned_min, those times are checked instead of the emulator's.")
  private @Nullable Path planFile;

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Question prepare(Scenario scenario) {
    return Questions.validate(inputs(), Optional.ofNullable(planFile).map(InputFile::of));
  }
}
