package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Times that were worked out apart from this code. */
class ExactCasesTest {
  private static final Path CASES = Path.of("src", "test", "resources", "cases");
  private static final Path DISPATCHED = CASES.resolveSibling("dispatched");
  private static final Path LAYERS = CASES.resolveSibling("layers");
  private static final List<String> COMMANDS = List.of("emulate", "simulate");

  @TempDir Path out;

  static Stream<Arguments> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      List<String> names = folders.map(folder -> folder.getFileName().toString()).sorted().toList();
      return names.stream()
          .flatMap(name -> COMMANDS.stream().map(command -> Arguments.of(command, name)));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyTimeIsExact(String command, String name) throws IOException {
    List<String> rows = Files.readAllLines(CASES.resolve(name).resolve("expected.csv"));
    List<String[]> expected = rows.stream().skip(1).map(row -> row.split(",")).toList();

    JsonNode result = call(command, name);

    assertThat(result.get("lots")).hasSameSizeAs(expected);
    for (int row = 0; row < expected.size(); row++) {
      JsonNode lot = result.get("lots").get(row);
      assertThat(lot.get("lot").asText()).isEqualTo(expected.get(row)[0]);
      assertThat(lot.get("stepper").asText()).isEqualTo(expected.get(row)[1]);
      assertThat(lot.get("docked_min").decimalValue()).isEqualByComparingTo(expected.get(row)[2]);
      assertThat(lot.get("returned_min").decimalValue()).isEqualByComparingTo(expected.get(row)[3]);
    }
    double last =
        expected.stream().mapToDouble(row -> Double.parseDouble(row[3])).max().orElseThrow();
    assertThat(result.get("makespan_min").asDouble()).isEqualTo(last);
  }

  static Stream<Arguments> casesWithLayers() {
    return IntStream.rangeClosed(1, 6)
        .mapToObj(number -> LAYERS.resolve("case-" + number))
        .flatMap(folder -> COMMANDS.stream().map(command -> Arguments.of(command, folder)));
  }

  @ParameterizedTest
  @MethodSource("casesWithLayers")
  void withLayersAndSkipsEveryTimeIsExact(String command, Path folder) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("expected.csv"));

    List<String> found = new ArrayList<>();
    for (JsonNode lot : call(command, folder).get("lots")) {
      found.add(
          String.join(
              ",",
              lot.get("lot").asText(),
              plain(lot.get("docked_min")),
              plain(lot.get("returned_min"))));
    }

    assertThat(found).containsExactlyInAnyOrderElementsOf(rows.subList(1, rows.size()));
  }

  private static String plain(JsonNode number) {
    return number.decimalValue().stripTrailingZeros().toPlainString();
  }

  static Stream<Path> dispatchedCases() throws IOException {
    try (Stream<Path> folders = Files.list(DISPATCHED)) {
      return folders.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("dispatchedCases")
  void underDispatchingEveryLotHasItsStepperAndItsTimes(Path folder) throws IOException {
    Stepsim.call(
            "run",
            folder.resolve("scenario.yaml"),
            "--lots",
            folder.resolve("lots.csv"),
            "--json",
            "--out",
            out)
        .json();

    assertThat(timesIn(out.resolve("lot_times.csv")))
        .containsExactlyInAnyOrderElementsOf(timesIn(folder.resolve("expected.csv")));
  }

  private static List<String> timesIn(Path table) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(table).stream()
            .map(row -> List.of(row.replace("\uFEFF", "").split(",", -1)))
            .toList();
    List<String> header = rows.get(0);
    return rows.stream()
        .skip(1)
        .map(
            row ->
                String.join(
                    " ",
                    row.get(header.indexOf("lot")),
                    row.get(header.indexOf("stepper")),
                    Double.valueOf(row.get(header.indexOf("docked_min"))).toString(),
                    Double.valueOf(row.get(header.indexOf("returned_min"))).toString()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"paper-example-starved, 4", "paper-example-reordered, 0"})
  void smallLotsBehindAFullLotStarveTheAligner(String name, double minutes) {
    assertThat(call("simulate", name).at("/aligner_time_min/port_starvation").doubleValue())
        .isEqualTo(minutes);
  }

  @Test
  @Slow
  void plansFoundByOthersForTaillardsBlockingFlowShopsHaveTheirPublishedMakespans()
      throws IOException {
    Path data = Fabs.shared("data/taillard");
    List<List<String>> rows =
        Files.readAllLines(data.resolve("best.csv")).stream()
            .map(row -> List.of(row.split(",")))
            .toList();
    List<String> header = rows.get(0);
    assertThat(rows).hasSizeGreaterThan(1);
    for (List<String> row : rows.subList(1, rows.size())) {
      Path shop = data.resolve("machines-" + row.get(header.indexOf("machines")) + ".yaml");
      Path lots = data.resolve(row.get(0) + ".csv");
      Path plan = data.resolve(row.get(0) + "-blocking-plan.csv");
      for (String command : COMMANDS) {
        Stepsim call =
            Stepsim.call(
                command,
                shop,
                "--lots",
                lots,
                "--plan",
                plan,
                "--set",
                "steppers.0.buffers=0",
                "--json",
                "--out",
                out);
        assertThat(call.json().get("makespan_min").decimalValue())
            .isEqualByComparingTo(row.get(header.indexOf("blocking_plan_makespan")));
      }
    }
  }

  private JsonNode call(String command, String name) {
    return call(command, CASES.resolve(name));
  }

  private JsonNode call(String command, Path folder) {
    return Stepsim.call(
            command,
            folder.resolve("scenario.yaml"),
            "--lots",
            folder.resolve("lots.csv"),
            "--plan",
            folder.resolve("plan.csv"),
            "--json",
            "--out",
            out)
        .json();
  }
}
