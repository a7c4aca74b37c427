package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

@Slow
class ScheduleCommandTest {
  private static final String BASELINE = "scenarios/baseline.yaml";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"auto, 1", "auto, 30", "fifo, 30", "ga-tabu, 30"})
  void thePlanFileGivesTheSameTimesUnderEmulateAndSimulate(String scheduler, int count) {
    Path lots = lots(count);
    JsonNode scheduled =
        call("schedule", "--lots", lots, "--scheduler", scheduler, "--evaluations", 500);

    for (String command : List.of("emulate", "simulate")) {
      JsonNode replayed =
          call(command, "--lots", lots, "--plan", folder.resolve("plan.csv"), "--set", "noise=0");
      assertThat(replayed.get("lots")).isEqualTo(scheduled.get("lots"));
    }
    assertThat(scheduled.get("lower_bound_min").doubleValue())
        .isPositive()
        .isLessThanOrEqualTo(scheduled.get("makespan_min").doubleValue());
    assertThat(scheduled.get("optimal").booleanValue()).isEqualTo(count == 1);
  }

  @Test
  void itsOwnDefaultBudgetGivesOnePlanOnAnyThreadsAndYieldsToOneThatIsSet() {
    Path lots = lots(12);

    JsonNode onOne = call("schedule", "--lots", lots, "--threads", 1);
    JsonNode onThree = call("schedule", "--lots", lots, "--threads", 3);
    JsonNode limited = call("schedule", "--lots", lots, "--set", "scheduler.evaluations=20000");

    assertThat(onThree).isEqualTo(onOne);
    assertThat(onOne.get("evaluations").longValue()).isBetween(399_000L, 400_000L);
    assertThat(limited.get("evaluations").longValue()).isEqualTo(20_000);
  }

  @Test
  void thePapersExampleIsSolvedWithNoIdleAligner() {
    Stepsim call =
        Stepsim.call("schedule", "scenarios/paper-example/scenario.yaml", "--out", folder);

    // 67 wafers of 1 min, and 21 more stages for the last.
    assertThat(call.words()).contains("The makespan is 88 min", "That is optimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga-tabu"})
  void theShortestTimeLimitStillGivesAWholePlan(String scheduler) {
    JsonNode result =
        call("schedule", "--lots", lots(2000), "--scheduler", scheduler, "--time-limit", "1ms");

    assertThat(result.findValuesAsText("lot")).hasSize(2000).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void noLotsOneLotAndEqualLotsAllWork(String scheduler) {
    String tool = "steppers: [{count: 2, stages: [{name: x, time: 1}]}]";
    Path scenario = Fabs.write(folder, "fab.yaml", tool);
    for (int count : List.of(0, 1, 11)) {
      String rows =
          IntStream.range(0, count).mapToObj(i -> "L" + i + ",3\n").collect(Collectors.joining());
      Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\n" + rows);

      Stepsim call =
          Stepsim.call(
              "schedule", scenario, "--lots", lots, "--scheduler", scheduler, "--out", folder);
      Path plan = folder.resolve("plan.csv");
      Stepsim replay =
          Stepsim.call(
              "simulate", scenario, "--lots", lots, "--plan", plan, "--out", folder, "--json");

      int minutes = 3 * ((count + 1) / 2);
      assertThat(call.words()).contains("The makespan is " + minutes + " min");
      assertThat(call.err().contains("lots.csv:1: there are no lots")).isEqualTo(count == 0);
      assertThat(replay.json().get("makespan_min").doubleValue()).isEqualTo(minutes);
    }
  }

  static List<String> schedulers() {
    return Schedulers.NAMES;
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "compare"})
  void aStudyOfNoLotsIsRefused(String command) {
    Stepsim call = Stepsim.call(command, BASELINE, "--lots", lots(0), "--out", folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("lots.csv:1", command + " needs at least one lot");
  }

  @Test
  void aTimeLimitAndABudgetTogetherAreRefused() {
    Stepsim call =
        Stepsim.call(
            "schedule", BASELINE, "--lots", lots(3), "--time-limit", "2s", "--evaluations", 5);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("either this or --evaluations");
  }

  private Path lots(int count) {
    String rows =
        IntStream.range(0, count)
            .mapToObj(i -> "0" + i + "," + (1 + i % 7) + "\n")
            .collect(Collectors.joining());
    return Fabs.write(folder, "lots.csv", "lot,wafers\n" + rows);
  }

  private JsonNode call(String command, Object... options) {
    Stream<Object> usual = Stream.of(command, BASELINE, "--json", "--out", folder);
    return Stepsim.call(Stream.concat(usual, Stream.of(options)).toArray()).json();
  }
}
