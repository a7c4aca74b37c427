package stepsim.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.input.InputFile;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Outage;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.StepperState;
import stepsim.model.Supply;
import stepsim.model.TrackState;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioReader;
import stepsim.simulation.random.LotSequence;
import stepsim.simulation.random.RecipeBook;
import stepsim.simulation.random.Streams;
import stepsim.study.RunResult;

/** Scenarios and plans for tests, written as a user would write them. */
public final class Fabs {
  private Fabs() {}

  public static Scenario scenario(String yaml, String... settings) {
    return read(yaml, null, settings);
  }

  /** The lot list replaces the supply, as with {@code --lots}. */
  public static Scenario withLots(String yaml, String csv, String... settings) {
    return read(yaml, csv, settings);
  }

  public static Scenario baseline(String... settings) {
    Path file = Path.of("scenarios", "baseline.yaml");
    return ScenarioReader.read(
            InputFile.of(file), overrides(settings), Optional.empty(), notice -> {})
        .scenario();
  }

  public static List<LotTicket> tickets(Scenario scenario) {
    return ((Supply.Listed) scenario.supply()).lots();
  }

  public static List<Lot> lots(Scenario scenario) {
    return new RecipeBook(scenario.fleet(), new Streams(scenario.seed(), 1))
        .lots(tickets(scenario));
  }

  /** The first lots that a scenario's supply generates, all released at time 0. */
  public static List<Lot> generated(Scenario scenario, int replication, int count) {
    LotMix mix = ((Supply.Generated) scenario.supply()).mix();
    LotSequence sequence =
        new LotSequence(mix, scenario.fleet(), new Streams(scenario.seed(), replication));
    return Stream.generate(() -> sequence.next(0)).limit(count).toList();
  }

  /** All listed lots on stepper 1, in the order of the list. */
  public static Plan inListOrder(Scenario scenario) {
    return new Plan(
        tickets(scenario).stream().map(lot -> new Plan.Assignment(1, lot.name())).toList());
  }

  /** Each stepper's lots, as in {@code 1:A 1:B 2:C}. */
  public static String describe(Plan plan) {
    return plan.assignments().stream()
        .map(row -> row.stepper() + ":" + row.lot())
        .collect(Collectors.joining(" "));
  }

  public static RunResult run(Scenario scenario) {
    return RunStudy.run(scenario, TaskRunner.onThreads(2));
  }

  /** Returns the first stepper with nothing in it, but with lots that wait for it. */
  public static StepperState behind(Scenario scenario, List<Lot> waiting, Outage... outages) {
    return new StepperState(
        scenario.fleet().steppers().get(0),
        Optional.empty(),
        OptionalLong.empty(),
        TrackState.NEW,
        List.of(),
        List.of(),
        waiting,
        List.of(outages));
  }

  public static long minutes(double minutes) {
    return Math.round(minutes * 60_000);
  }

  /** The folder of exact cases and examples that lies beside a developer's clone. */
  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    assumeTrue(Files.exists(path), path + " is not beside this clone");
    return path;
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Scenario read(String yaml, String csv, String... settings) {
    Optional<InputFile> list =
        Optional.ofNullable(csv).map(text -> InputFile.ofText("lots.csv", text));
    return ScenarioReader.read(
            InputFile.ofText("fab.yaml", yaml), overrides(settings), list, notice -> {})
        .scenario();
  }

  private static List<KeyOverride> overrides(String... settings) {
    return Stream.of(settings).map(KeyOverride::parse).toList();
  }
}
