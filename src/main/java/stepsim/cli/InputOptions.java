package stepsim.cli;

import stepsim.question.Inputs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;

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
return new Inputs.Source(InputFile.of(requireNonNull(scenarioFile)), Optional.ofNullable(lotsFile).map(InputFile::of));
}
}
