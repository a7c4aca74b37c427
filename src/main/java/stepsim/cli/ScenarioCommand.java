package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepsim.input.InputException;
import stepsim.input.KeyOverride;
import stepsim.input.ScenarioReader;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Supply;

/** A study of a scenario file. */
abstract class ScenarioCommand extends StudyCommand {
  @Parameters(paramLabel = "SCENARIO", description = "The scenario file (YAML).")
  private @Nullable Path scenarioFile;

  @Option(
      names = "--lots",
      paramLabel = "FILE",
      description = "A lot list (CSV, TSV or xlsx) in place of the scenario's supply.")
  private @Nullable Path lotsFile;

  @Override
  final Scenario scenario(List<KeyOverride> overrides) {
    return ScenarioReader.read(
        scenarioFile(), overrides, Optional.ofNullable(lotsFile), this::warn);
  }

  final List<LotTicket> listedLots(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list) {
      return list.lots();
    }
    throw new InputException(
        scenarioFile().toString(), name() + " needs listed lots. Give them with --lots FILE.");
  }

  /** A plan can be empty, but a study that averages over lots would report on nothing. */
  final void refuseEmptyList(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list && list.lots().isEmpty()) {
      throw noLots();
    }
  }

  final InputException noLots() {
    Path file = lotsFile == null ? scenarioFile() : lotsFile;
    return new InputException(file.toString(), name() + " needs at least one lot.");
  }

  private Path scenarioFile() {
    return requireNonNull(scenarioFile);
  }
}
