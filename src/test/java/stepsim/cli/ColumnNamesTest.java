package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Fabs;

/** A name that the user chose never takes the place of another column. */
class ColumnNamesTest {
  private static final String FAB = "src/test/resources/faults/factor-named-like-a-metric/s.yaml";

  @TempDir Path folder;

  @Test
  void aFactorNamedLikeAMetricIsKeptBesideIt() throws IOException {
    JsonNode result = sweep(FAB, "--factor", "lots.per-hour=2,4");

    assertThat(result.at("/factors/0/column").asText()).isEqualTo("factor_lots_per_hour");
    assertThat(result.findValuesAsText("factor_lots_per_hour")).containsExactly("2", "4");
    assertThat(result.findValues("lots_per_hour")).hasSize(2).allMatch(rate -> rate.has("mean"));
    for (String file : List.of("sweep.csv", "replications.csv")) {
      assertThat(Files.readAllLines(folder.resolve(file)).get(0).split(","))
          .doesNotHaveDuplicates()
          .contains("factor_lots_per_hour", "lots_per_hour");
    }
  }

  @Test
  void theReplicationsThatWereRunStandBesideThoseOfTheFactor() {
    JsonNode design =
        sweep(FAB, "--factor", "replications=2", "--precision", "90%").at("/designs/0");

    // A precision starts from five.
    assertThat(design.get("factor_replications").intValue()).isEqualTo(2);
    assertThat(design.get("replications").intValue()).isEqualTo(5);
  }

  @Test
  void factorsThatDifferOnlyInTheirMarksGetAColumnEach() {
    Path fab =
        Fabs.write(
            folder,
            "fab.yaml",
            "{steppers: [{stages: [{name: a+, time: 1}, {name: a/, time: 1}]}],"
                + " lots: {per-shift: 1}, shifts: {count: 1}, replications: 1}");

    JsonNode design =
        sweep(
                fab,
                "--factor",
                "steppers.0.stages.a+.time=2",
                "--factor",
                "steppers.0.stages.a/.time=3")
            .at("/designs/0");

    assertThat(design.get("steppers_0_stages_a_time").intValue()).isEqualTo(2);
    assertThat(design.get("steppers_0_stages_a_time_2").intValue()).isEqualTo(3);
  }

  /** The lot's 5 min replace the first stage's 1, and the second stage keeps its 2. */
  @ParameterizedTest
  @CsvSource({
    "cool, cool time, cool",
    "cool, cool time min, cool",
    "mask, mask time min, mask time"
  })
  void aStagesTimesReadBackAsItsOwn(String stage, String other, String heading) {
    Path fab =
        Fabs.write(
            folder,
            "fab.yaml",
            "steppers: [{stages: [{name: %s, time: 1}, {name: %s, time: 2}]}]"
                .formatted(stage, other));
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers," + heading + "\nA,1,5\n");
    Stepsim.call("schedule", fab, "--lots", lots, "--json", "--out", folder).json();

    JsonNode again =
        Stepsim.call(
                "schedule", folder.resolve("scenario.resolved.yaml"), "--json", "--out", folder)
            .json();

    assertThat(again.get("makespan_min").doubleValue()).isEqualTo(7);
  }

  private JsonNode sweep(Object... words) {
    Stream<Object> usual = Stream.of("sweep", "--json", "--out", folder);
    return Stepsim.call(Stream.concat(usual, Stream.of(words)).toArray()).json();
  }
}
