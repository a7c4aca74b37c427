package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

class CompareCommandTest {
  private static final String BASELINE = "scenarios/baseline.yaml";

  @TempDir Path folder;

  @Test
  void aWorkedBatchGivesItsMakespansAndTheirDifference() {
    Path tool =
        Fabs.write(folder, "fab.yaml", "steppers: [{count: 2, stages: [{name: x, time: 1}]}]");
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,2\nB,2\nC,4\n");

    Stepsim call =
        Stepsim.call("compare", tool, "--lots", lots, "--schedulers", "auto,fifo", "--out", folder);

    // In order of arrival, C comes behind A. Alone on a stepper, it is back 2 min sooner.
    assertThat(call.words())
        .contains(
            "auto makes shorter plans than fifo.",
            "auto 4.0 min 0%",
            "fifo 6.0 min 50.00% +50.00%");
  }

  @Test
  void everySearchGetsTheSameLotsAndSpendsTheWholeBudget() throws IOException {
    JsonNode result = compare("--batch", 30, "--evaluations", 2500, "--replications", 3);

    assertThat(result.findValuesAsText("scheduler")).isEqualTo(Schedulers.NAMES);
    for (JsonNode one : result.get("schedulers")) {
      boolean searches = !one.get("scheduler").asText().equals("fifo");
      assertThat(one.get("evaluations").doubleValue()).isEqualTo(searches ? 2500 : 1);
    }
    assertThat(Files.readAllLines(folder.resolve("batches.csv")).stream().skip(1))
        .hasSize(27)
        .map(row -> row.split(",")[0] + " " + row.split(",")[3])
        .satisfies(bounds -> assertThat(Set.copyOf(bounds)).hasSize(3));
  }

  @Test
  void theIntervalIsThatOfThePairedDifferences() throws IOException {
    JsonNode fifo =
        compare(
                "--schedulers",
                "auto,fifo",
                "--batch",
                20,
                "--evaluations",
                300,
                "--replications",
                2)
            .at("/schedulers/1");
    double[] makespans =
        Files.readAllLines(folder.resolve("batches.csv")).stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",")[2]))
            .toArray();
    double first = makespans[1] - makespans[0];
    double second = makespans[3] - makespans[2];

    // With two values, the standard error is half their distance, and t is 12.7062.
    assertThat(fifo.at("/difference_min/high").doubleValue())
        .isCloseTo((first + second) / 2 + 12.7062 * Math.abs(first - second) / 2, within(1e-3));
    assertThat(fifo.get("batches_longer").intValue()).isEqualTo(2);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    assertThat(compare("--batch", 12, "--evaluations", 200, "--threads", 1))
        .isEqualTo(compare("--batch", 12, "--evaluations", 200, "--threads", 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --schedulers | auto           | name at least two
          --schedulers | auto,tabbu     | a scheduler is "tabbu", but it must be one of auto,
          --batch      | 0              | a whole number from 1
          --set        | lots.per-shift=0 | needs at least one lot
          """)
  void aComparisonOfNothingIsRefused(String option, String value, String cause) {
    Stepsim call = Stepsim.call("compare", BASELINE, option, value, "--out", folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
  }

  private JsonNode compare(Object... options) {
    Stream<Object> usual = Stream.of("compare", BASELINE, "--json", "--out", folder);
    return Stepsim.call(Stream.concat(usual, Stream.of(options)).toArray()).json();
  }
}
