package stepsim.analysis.question;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;

/**
 * Where a scenario comes from, so that it can be read again with other changes.
 *
 * @param lots a list that takes the place of the scenario's supply
 */
public record ScenarioSource(
    InputFile scenario, Optional<InputFile> lots, List<KeyOverride> overrides) {

  public ScenarioSource with(List<KeyOverride> further) {
    return new ScenarioSource(
        scenario, lots, Stream.concat(overrides.stream(), further.stream()).toList());
  }

  /** Returns where the files are, with any lot list that the scenario was found to name. */
  public List<Path> filesRead() {
    return Stream.concat(Stream.of(scenario), lots.stream())
        .flatMap(InputFile::withReferredFiles)
        .toList();
  }

  public ScenarioFile read(Consumer<String> notices) {
    return ScenarioReader.read(scenario, overrides, lots, notices);
  }

  /** Reads a scenario whose lots will come from elsewhere, so that it need have none. */
  public Scenario readTools(Consumer<String> notices) {
    return lots.isPresent()
        ? read(notices).scenario()
        : ScenarioReader.readTools(scenario, overrides, notices);
  }
}
