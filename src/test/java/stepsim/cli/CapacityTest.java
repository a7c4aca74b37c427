package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Fabs;
import stepsim.testing.Queues;
import stepsim.testing.Slow;

@Slow
class CapacityTest {
  /**
   * Each lot takes 6 min, and all of a shift's lots come at once. So n lots have a mean cycle time
   * of 3 (n + 1) min.
   */
  private static final String BY_SHIFT =
      """
      steppers: [{stages: [{name: x, time: 6}]}]
      lots: {per-shift: 10, wafers: 1}
      shifts: {length: 4 h}
      scheduler: fifo
      replications: 2
      """;

  private final Answers answers;

  CapacityTest(@TempDir Path folder) {
    answers = new Answers(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"6; 0; 2", "{exponential: 6}; 1; 4", "{uniform: [0, 12]}; 0.333333; 1.5"})
  void theCurveAndTheLimitAreThoseOfPollaczekAndKhinchine(
      String time, double variability, double goal) {
    JsonNode result =
        answers.json("capacity", Queues.cell(1, time, 5), "--set", "goal.x-factor=" + goal);

    double most = Queues.SERVED_PER_HOUR * Queues.loadAt(goal, variability);
    assertCovers(result.get("most_lots_per_hour"), most, 1);
    assertThat(result.at("/most_lots_per_hour/mean").asDouble())
        .isCloseTo(most, withinPercentage(2));
    assertThat(result.at("/most_share_of_today/mean").asDouble())
        .isCloseTo(most / 5, withinPercentage(2));
    assertThat(result.at("/limit_lots_per_hour/mean").asDouble())
        .isCloseTo(Queues.SERVED_PER_HOUR, withinPercentage(2));
    assertThat(result.get("curve")).hasSize(9);
    for (JsonNode point : result.get("curve")) {
      // The 27 intervals are widened from 95% to 99.8%, so that all may be expected to cover.
      assertCovers(
          point.get("x_factor"),
          Queues.xFactor(
              point.get("lots_per_hour").asDouble() / Queues.SERVED_PER_HOUR, variability),
          1.9);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cycle-time=64, 20, cycle_time_min",
    "x-factor=3.2, 5, x_factor",
    "load=50%, 20, load",
    "load=100%, 40, load"
  })
  void lotsByTheShiftAreCountedWhole(String goal, int lots, String setBy) {
    JsonNode result = answers.json("capacity", BY_SHIFT, "--set", "goal." + goal);

    assertThat(result.at("/most_lots_per_hour/mean").asDouble())
        .isCloseTo(lots / 4.0, within(1e-9));
    assertThat(result.at("/most_wafers_per_week/mean").asDouble())
        .isCloseTo(lots * 42, within(1e-6));
    assertThat(result.get("most_set_by").asText()).isEqualTo(setBy);
    assertThat(result.get("sentence").asText()).contains(lots + " lots a shift");
  }

  @Test
  void theTightestOfSeveralLimitsCounts() {
    JsonNode result = answers.json("capacity", BY_SHIFT + "goal: {cycle-time: 64, load: 25%}");

    assertThat(result.at("/most_lots_per_hour/mean").asDouble()).isEqualTo(2.5);
  }

  @Test
  void aGoalBelowTheProcessTimeIsMetByNoSupply() {
    JsonNode result = answers.json("capacity", BY_SHIFT + "goal: {cycle-time: 5}");

    assertThat(result.get("most_lots_per_hour").isNull()).isTrue();
    assertThat(result.at("/limit_lots_per_hour/mean").asDouble()).isEqualTo(10);
    assertThat(result.get("sentence").asText()).startsWith("No supply meets the goal");
  }

  @Test
  void whereDemandChangesTheAnswerIsForTheBusiestPeriod() {
    JsonNode result =
        answers.json(
            "capacity", BY_SHIFT + "goal: {load: 50%}\ndemand: [{from: 1 d, level: 400%}]");

    assertThat(result.get("today_lots_per_hour").asDouble()).isEqualTo(10);
    assertThat(result.at("/most_share_of_today/mean").asDouble()).isEqualTo(0.5);
  }

  @Test
  void aListIsRefused() {
    Path lots = Fabs.write(answers.folder(), "lots.csv", "lot,wafers\nA,1\n");

    Stepsim call = answers.call("capacity", BY_SHIFT, "--lots", lots);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("a lot list cannot be scaled");
  }

  private static void assertCovers(JsonNode estimate, double expected, double widening) {
    double mean = estimate.get("mean").asDouble();
    assertThat(expected)
        .isBetween(
            mean - widening * (mean - estimate.get("low").asDouble()),
            mean + widening * (estimate.get("high").asDouble() - mean));
  }
}
