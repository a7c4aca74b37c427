package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.model.Plan;
import stepsim.scenario.lots.PlanFile;
import stepsim.testing.Fabs;

/** The folders have input as it was given to a release, and as that release saved it. */
class ReleasedFilesTest {
  private static final Path FIRST = Path.of("src", "test", "resources", "saved-by-c9132d4");
  private static final Path SECOND = FIRST.resolveSibling("saved-by-b1e92ea");
  private static final String RESOLVED = "scenario.resolved.yaml";

  @ParameterizedTest
  @ValueSource(strings = {"every-effect", "dated-list"})
  void aSavedScenarioAndItsListOpenAsWhatWasGiven(String folder) {
    assertThat(read(FIRST.resolve(folder).resolve(RESOLVED)).scenario())
        .isEqualTo(read(FIRST.resolve(folder).resolve("given.yaml")).scenario());
  }

  @ParameterizedTest
  @CsvSource({"given/cell.yaml, run", "given/listed.yaml, run-list"})
  void soDoThoseWithTheKeysOfTheSecondRelease(String given, String folder) {
    assertThat(read(SECOND.resolve(folder).resolve(RESOLVED)).scenario())
        .isEqualTo(read(SECOND.resolve(given)).scenario());
  }

  @ParameterizedTest
  @CsvSource({"calibrate/scenario.yaml, run-fitted", "init/scenario.yaml, run-init"})
  void aScenarioThatTheReleaseWroteMeansWhatItMeantThen(String written, String folder) {
    // The release ran the scenario with these settings, which keep the run short.
    String[] settings = {
      "replications=1", "shifts.count=1", "shifts.warm-up=0", "scheduler.evaluations=20"
    };

    assertThat(read(SECOND.resolve(written), settings).scenario())
        .isEqualTo(read(SECOND.resolve(folder).resolve(RESOLVED)).scenario());
  }

  /** Two files would also open as equals if the reader dropped a key from both. */
  @ParameterizedTest
  @ValueSource(strings = {"run", "run-list", "run-precise", "run-fitted", "run-init", "reproduce"})
  void everySavedValueIsSavedAgain(String folder) throws IOException {
    Path file = SECOND.resolve(folder).resolve(RESOLVED);

    ScenarioText again = new ScenarioText.Writer().of(read(file).scenario());

    assertThat(values(again.yaml())).containsAllEntriesOf(values(Files.readString(file)));
  }

  @Test
  void everySavedCellOfAListIsSavedAgain() throws IOException {
    Path folder = SECOND.resolve("run-list");

    ScenarioText again = new ScenarioText.Writer().of(read(folder.resolve(RESOLVED)).scenario());

    assertThat(cells(again.lots()))
        .containsAllEntriesOf(cells(Files.readString(folder.resolve("lots.resolved.csv"))));
  }

  @Test
  void aPlanFromScheduleOpensInItsOrder() {
    PlanFile saved = plan(SECOND.resolve("schedule/plan.csv"));

    assertThat(saved.plan().assignments())
        .containsExactly(
            new Plan.Assignment(1, "Müller"),
            new Plan.Assignment(1, "010"),
            new Plan.Assignment(2, "C 3"));
  }

  @Test
  void aSavedPlanOpensWithItsClaims() {
    PlanFile saved = plan(FIRST.resolve("dated-list/plan.resolved.csv"));

    assertThat(saved.plan().assignments())
        .containsExactly(
            new Plan.Assignment(1, "010"),
            new Plan.Assignment(2, "a;b"),
            new Plan.Assignment(1, "Müller"));
    assertThat(saved.claims())
        .isEqualTo(Map.of("010", Fabs.minutes(27), "Müller", Fabs.minutes(733.5)));
  }

  private static ScenarioFile read(Path file, String... settings) {
    return ScenarioReader.read(
        InputFile.of(file),
        Stream.of(settings).map(KeyOverride::parse).toList(),
        Optional.empty(),
        notice -> {});
  }

  private static PlanFile plan(Path file) {
    return read(file.resolveSibling(RESOLVED)).plan(InputFile.of(file), true, notice -> {});
  }

  private static Map<String, String> values(String yaml) throws IOException {
    return leaves(new YAMLMapper().createParser(yaml));
  }

  private static Map<String, String> cells(String csv) throws IOException {
    CsvMapper mapper = new CsvMapper();
    List<JsonNode> rows =
        mapper
            .readerFor(JsonNode.class)
            .with(CsvSchema.emptySchema().withHeader())
            .<JsonNode>readValues(csv)
            .readAll();
    return leaves(mapper.createArrayNode().addAll(rows).traverse());
  }

  /** Each single value by its path, as in "/steppers/0/ports". */
  private static Map<String, String> leaves(JsonParser parser) throws IOException {
    Map<String, String> leaves = new TreeMap<>();
    try (parser) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          leaves.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return leaves;
  }
}
