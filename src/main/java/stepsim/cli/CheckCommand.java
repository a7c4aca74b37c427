package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Questions;
import stepsim.analysis.report.Report;
import stepsim.input.InputFile;
import stepsim.output.words.Warnings;

/** Reads, and simulates nothing. */
@Command(
    name = "check",
    description = "Say what was understood of a scenario, lot list and plan, without simulating.",
    footer = {"", "Example: stepsim check fab.yaml --lots export.xlsx --column wafers=Menge"})
final class CheckCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Mixin InputOptions input = new InputOptions();
  @Mixin KeyOptions keys = new KeyOptions();

  @Option(names = "--plan", paramLabel = "FILE", description = "A plan to check against the lots.")
  private @Nullable Path planFile;

  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  private boolean json;

  @Override
  public void run() {
    CommandSpec command = requireNonNull(spec);
    Warnings warnings = new Warnings(command.commandLine().getErr());
    Inputs inputs = new Inputs("check", input.source().with(GivenOptions.of(command)), warnings);
    Report report =
        Questions.check(inputs, Optional.ofNullable(planFile).map(InputFile::of), warnings);
    command.commandLine().getOut().print(json ? report.json() : report.text());
  }
}
