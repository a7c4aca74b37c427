package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.lots.PlanFile;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.replication.Runs;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;

/** A study of a scenario file. */
abstract class ScenarioCommand extends StudyCommand {
  @Mixin private InputOptions input = new InputOptions();

  private @Nullable ScenarioFile lastRead;
  private final Set<Path> tablesRead = new LinkedHashSet<>();

  @Override
  final Scenario scenario(List<KeyOverride> overrides) {
    lastRead = input.read(overrides, this::warn);
    lastRead.lotList().ifPresent(list -> tablesRead.add(Path.of(list.file())));
    return lastRead.scenario();
  }

  /** The scenario as it was given, with further overrides. */
  final Scenario scenarioWith(List<KeyOverride> further) {
    return scenario(overridesAnd(further));
  }

  /** Only tries whether it could be read so, and warns of nothing. */
  final void checkWith(List<KeyOverride> further) {
    input.read(overridesAnd(further), notice -> {});
  }

  private List<KeyOverride> overridesAnd(List<KeyOverride> further) {
    return Stream.concat(overrides().stream(), further.stream()).toList();
  }

  @Override
  final List<Path> filesRead() {
    return List.copyOf(tablesRead);
  }

  final Scenario forOneBatch() {
    return requireNonNull(lastRead).forOneBatch();
  }

  final void requireList(Scenario scenario) {
    input.requireList(scenario, name());
  }

  final PlanFile readPlan(Path file, boolean withClaims) {
    ScenarioFile read = requireNonNull(lastRead);
    requireList(read.scenario());
    tablesRead.add(file);
    return read.plan(InputFile.of(file), withClaims, this::warn);
  }

  /** A plan can be empty, but a study that averages over lots would report on nothing. */
  final void refuseEmptyList(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list && list.lots().isEmpty()) {
      throw noLots();
    }
  }

  /** Designs are compared by their rates, and there is none over no time. */
  final void refuseNoTime(Stream<Runs> designs) {
    if (designs
        .flatMap(one -> one.samples().stream())
        .anyMatch(one -> Double.isNaN(one.wafersPerHour()))) {
      throw new InputException(
          name(),
          "the lots take no time at all, so there is no rate to compare. Check their times.");
    }
  }

  final InputException noLots() {
    return input.noLots(name());
  }
}
