package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

class ObjectiveCommandsTest {

  private static final String ONE_STAGE = "{steppers: [{ports: 1, stages: [{name: x, time: 1}]}]}";

  /** B first: 2 x 1 + 1 x 2 = 4 min of tardiness. A first: 2 x 11 = 22. C is never late. */
  private static final String LOTS = "lot,wafers,weight,due\nA,10,1,12\nB,4,2,3\nC,1,,\n";

  private static final String BUSY_FAB =
      """
      steppers: [{ports: 2, stages: [{name: x, time: 1}]}]
      lots: {per-hour: 4, yield: 50%, hot: 20%, hot-weight: 3, due: 150}
      shifts: {count: 12, length: 2 h, warm-up: 2, replan: true}
      scheduler: {evaluations: 500}
      replications: 12
      """;

  @TempDir Path folder;

  @Test
  void scheduleGivesTheFiguresOfEveryObjectiveAndABoundOnItsOwn() {
    JsonNode result = onList("schedule", LOTS, "--objective", "tardiness", "--json").json();

    assertThat(result.get("objective").asText()).isEqualTo("tardiness");
    assertThat(result.get("lots").findValuesAsText("lot")).containsExactly("B", "A", "C");
    assertThat(result.get("weighted_tardiness_min").asDouble()).isEqualTo(4);
    assertThat(result.get("objective_lower_bound_min").asDouble()).isEqualTo(4);
    assertThat(result.get("late_lots").asInt()).isEqualTo(2);
    assertThat(result.get("mean_cycle_time_min").asDouble()).isEqualTo((2 * 4 + 14 + 15) / 4.0);
    assertThat(result.get("lower_bound_min").asDouble()).isEqualTo(15);
    assertThat(result.get("optimal").asBoolean()).isTrue();
  }

  @Test
  void aPlanThatIsShortestIsNotCalledOptimalForItsTardiness() {
    JsonNode result =
        onList("schedule", LOTS, "--objective", "tardiness", "--scheduler", "fifo", "--json")
            .json();

    assertThat(result.get("weighted_tardiness_min").asDouble()).isEqualTo(22);
    assertThat(result.get("objective_lower_bound_min").asDouble()).isBetween(2.0, 4.0);
    assertThat(result.get("optimal").asBoolean()).isFalse();
  }

  @Test
  void theSavedFilesRepeatThePlan() throws IOException {
    Stepsim first = onList("schedule", LOTS, "--objective", "cycle-time");
    Stepsim again =
        Stepsim.call(
            "schedule",
            folder.resolve("out/scenario.resolved.yaml"),
            "--out",
            folder.resolve("again"));

    assertThat(first.words()).contains("The weighted mean cycle time is 6.5 min. That is optimal");
    assertThat(again.status()).as(again.err()).isZero();
    assertThat(Files.readString(folder.resolve("again/result.json")))
        .isEqualTo(Files.readString(folder.resolve("out/result.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              lot,wafers;A,1              | tardiness  | no lot has a due time
              lot,wafers,weight;A,1,-2    | makespan   | lots.csv:2: the weight of lot "A" is -2, but
              lot,wafers,weight;A,1,heavy | cycle-time | lots.csv:2: the weight of lot "A" is "heavy", but
              lot,wafers,weight;A,1,0     | cycle-time | every lot has the weight 0
              lot,wafers,weight,due;A,1,0,5;B,1,1, | tardiness | every lot that has a due time has the weight 0
          lot,wafers;A,1              | lateness   | one of makespan, tardiness, cycle-time
          """)
  void whatCannotBeMinimisedIsRefused(String rows, String objective, String cause) {
    Stepsim call = onList("schedule", rows.replace(';', '\n'), "--objective", objective);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight\nA,1,4.2 kg", "weight (kg)\nA,1,4.2"})
  void aListWhoseWeightIsAMassStillOpens(String column) {
    Stepsim call = onList("check", "lot,wafers," + column + "\n", "--json");

    assertThat(call.json().at("/lots/0").has("weight")).isFalse();
    assertThat(call.out()).contains("kg");
  }

  @Test
  void compareRunsEachObjectiveAndRuleOnTheSameLots() {
    JsonNode designs =
        onFab(
                "compare",
                "--objectives",
                "makespan,tardiness,cycle-time",
                "--dispatch",
                "edd",
                "--json")
            .json()
            .get("designs");
    JsonNode alone = onFab("run", "--objective", "tardiness", "--json").json();

    assertThat(designs.findValuesAsText("dispatch")).containsExactly("none", "none", "none", "edd");
    String tardiness = "/weighted_mean_tardiness_min/mean";
    assertThat(designs.at("/1" + tardiness).asDouble())
        .isEqualTo(alone.findValue("weighted_mean_tardiness_min").get("mean").asDouble())
        .isLessThan(designs.at("/2" + tardiness).asDouble());
    assertThat(designs.at("/1/weighted_mean_tardiness_change_min/mean").asDouble())
        .isCloseTo(
            designs.at("/1" + tardiness).asDouble() - designs.at("/0" + tardiness).asDouble(),
            within(1e-6));
    assertThat(designs.at("/1/weighted_mean_tardiness_change_min/high").asDouble()).isNegative();
    assertThat(designs.at("/2/weighted_cycle_time_change_min/high").asDouble()).isNegative();
  }

  @Test
  void aSweepOverRulesSetsReplanningAsideWhereItDispatches() {
    Stepsim call = onFab("sweep", "--factor", "dispatch=none,edd");

    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.words())
        .contains("Weighted mean tardiness (min) Mean Difference 95% interval dispatch = none");
  }

  @Test
  void schedulersAreComparedByTheObjective() {
    Stepsim call =
        onList(
            "compare",
            LOTS,
            "--objective",
            "tardiness",
            "--schedulers",
            "fifo,auto",
            "--replications",
            2);

    assertThat(call.words())
        .contains("fifo has a higher weighted tardiness than auto", "auto 4.0 min -18");
  }

  @Test
  void theRuleAutoLooksAheadByTheObjective() {
    JsonNode result =
        onList("run", LOTS, "--set", "dispatch=auto", "--objective", "tardiness", "--json").json();

    assertThat(result.findValue("weighted_mean_tardiness_min").get("mean").asDouble())
        .isCloseTo(4 / 3.0, within(1e-6));
  }

  /** The instances are from Beasley's OR-Library. */
  @Test
  @Slow
  void autoReachesTheBestKnownTardiness() throws IOException {
    Path data = Fabs.shared("data/tardiness");
    for (String row : Files.readAllLines(data.resolve("best.csv")).stream().skip(1).toList()) {
      String name = row.split(",")[0];
      double best = Double.parseDouble(row.split(",")[1]);
      JsonNode result =
          Stepsim.call(
                  "schedule",
                  data.resolve("scenario.yaml"),
                  "--lots",
                  data.resolve(name + ".csv"),
                  "--objective",
                  "tardiness",
                  "--evaluations",
                  1_000_000,
                  "--json",
                  "--out",
                  folder)
              .json();

      assertThat(result.get("weighted_tardiness_min").asDouble())
          .as(name)
          .isBetween(best, name.startsWith("wt100") ? 1.001 * best : best);
      assertThat(result.get("objective_lower_bound_min").asDouble())
          .as(name)
          .isLessThanOrEqualTo(best);
    }
  }

  private Stepsim onList(String command, String lots, Object... options) {
    Stream<Object> list = Stream.of("--lots", Fabs.write(folder, "lots.csv", lots));
    return call(command, ONE_STAGE, Stream.concat(list, Stream.of(options)));
  }

  private Stepsim onFab(String command, Object... options) {
    return call(command, BUSY_FAB, Stream.of(options));
  }

  private Stepsim call(String command, String yaml, Stream<Object> options) {
    List<Object> words = new ArrayList<>(List.of(command, Fabs.write(folder, "fab.yaml", yaml)));
    options.forEach(words::add);
    if (!command.equals("check")) {
      words.addAll(List.of("--out", folder.resolve("out")));
    }
    return Stepsim.call(words.toArray());
  }
}
