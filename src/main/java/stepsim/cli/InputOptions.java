package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepsim.analysis.question.Inputs;
import stepsim.input.InputFile;

/** The files that a command reads, and how to read them. */
final class InputOptions {
  @Parameters(paramLabel = "SCENARIO", description = "The scenario file (YAML).")
  private @Nullable Path scenarioFile;

  @Option(
      names = "--lots",
      paramLabel = "FILE",
      description = "A lot list (CSV, TSV, xlsx or xls) in place of the scenario's supply.")
  private @Nullable Path lotsFile;

  @Mixin TableChoices tables = new TableChoices();

  Inputs.Source source() {
    return new Inputs.Source(
        InputFile.of(requireNonNull(scenarioFile)),
        Optional.ofNullable(lotsFile).map(InputFile::of));
  }
}
