package stepsim.analysis.question;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stepsim.experiment.replication.Runs;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.lots.PlanFile;

/** The files of one study. They are read again for each design that it makes of them. */
public final class Inputs {

  private final String command;
  private final Source source;
  private final Consumer<String> notices;
  private final ScenarioFile file;
  private final Set<Path> tablesRead = new LinkedHashSet<>();

  /**
   * Where a scenario comes from.
   *
   * @param lots a list in place of its supply
   * @param adjustment for what no file can say, such as a custom scheduler's name
   */
  public record Source(
      InputFile scenario,
      Optional<InputFile> lots,
      List<KeyOverride> overrides,
      UnaryOperator<Scenario> adjustment) {

    public Source(InputFile scenario, Optional<InputFile> lots) {
      this(scenario, lots, List.of(), UnaryOperator.identity());
    }

    public Source with(Options options) {
      return with(
          Stream.concat(options.overrides().stream(), TableReading.overrides(options)).toList());
    }

    public Source with(List<KeyOverride> further) {
      return new Source(
          scenario, lots, Stream.concat(overrides.stream(), further.stream()).toList(), adjustment);
    }

    public Source adjusted(UnaryOperator<Scenario> other) {
      return new Source(scenario, lots, overrides, other);
    }

    public ScenarioFile read(Consumer<String> notices) {
      return ScenarioReader.read(scenario, overrides, lots, notices);
    }
  }

  /** Reads and checks them. Errors name the command. */
  public Inputs(String command, Source source, Consumer<String> notices) {
    this.command = command;
    this.source = source;
    this.notices = notices;
    file = read(source);
  }

  public Scenario scenario() {
    return source.adjustment().apply(file.scenario());
  }

  /** The scenario as it was given, with further overrides. */
  public Scenario scenarioWith(List<KeyOverride> further) {
    return source.adjustment().apply(read(source.with(further)).scenario());
  }

  /** Only tries whether it could be read so, and warns of nothing. */
  void checkWith(List<KeyOverride> further) {
    source.with(further).read(notice -> {});
  }

  boolean hasOverrides() {
    return !source.overrides().isEmpty();
  }

  ScenarioFile file() {
    return file;
  }

  public List<Path> tablesRead() {
    return List.copyOf(tablesRead);
  }

  void requireList(String purpose) {
    if (!(file.scenario().supply() instanceof Supply.Listed)) {
      throw source.scenario().error(purpose + " needs listed lots. Give them with --lots FILE.");
    }
  }

  public PlanFile plan(InputFile plan, boolean withClaims) {
    requireList(command);
    tablesRead.add(plan.path());
    return file.plan(plan, withClaims, notices);
  }

  /** A plan can be empty, but a study that averages over lots would report on nothing. */
  public void refuseEmptyList(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list && list.lots().isEmpty()) {
      throw noLots();
    }
  }

  /** Designs are compared by their rates, and there is none over no time. */
  public void refuseNoTime(Stream<Runs> designs) {
    if (designs
        .flatMap(one -> one.samples().stream())
        .anyMatch(one -> Double.isNaN(one.wafersPerHour()))) {
      throw new InputException(
          command,
          "the lots take no time at all, so there is no rate to compare. Check their times.");
    }
  }

  public InputException noLots() {
    return source.lots().orElse(source.scenario()).error(command + " needs at least one lot.");
  }

  private ScenarioFile read(Source from) {
    ScenarioFile read = from.read(notices);
    read.lotList().ifPresent(list -> tablesRead.add(Path.of(list.file())));
    return read;
  }
}
