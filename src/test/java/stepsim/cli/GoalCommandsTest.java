package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.api.Study;
import stepsim.study.GoalCheck;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Queues;
import stepsim.testing.Slow;

/** How the commands that do not search for anything judge a goal. */
@Slow
class GoalCommandsTest {
  /**
   * The ten lots of a shift are back after 6, 12 and so on up to 60 min, and four of them are late.
   */
  private static final String CELL =
      """
      steppers: [{stages: [{name: x, time: 6}]}]
      lots: {per-shift: 10, wafers: 1, due: 40}
      shifts: {count: 6, length: 4 h}
      scheduler: fifo
      replications: 2
      """;

  private final Answers answers;

  GoalCommandsTest(@TempDir Path folder) {
    answers = new Answers(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "cycle-time=33, met",
    "cycle-time=32.9, missed",
    "x-factor=5.5, met",
    "x-factor=5.4, missed",
    "cycle-time-p95=1 h, met",
    "cycle-time-p95=59, missed",
    "late=40%, met",
    "late=39%, missed",
    "load=25%, met",
    "load=24%, missed"
  })
  void eachFigureIsHeldToItsLimitInAWholeRunAndInEachPeriod(String goal, String outcome) {
    // The lighter days would pull a mean over the whole run below the limit.
    String lighterLater = "demand: [{from: 16 h, level: 50%}]";

    assertThat(answers.json("run", CELL, "--set", "goal." + goal).get("goal").asText())
        .isEqualTo(outcome);
    assertThat(
            answers.json("run", CELL + lighterLater, "--set", "goal." + goal).get("goal").asText())
        .isEqualTo(outcome);
  }

  @Test
  void aFleetThatFallsBehindMeetsNoGoal() {
    Stepsim call =
        answers.call("run", CELL + "goal: {cycle-time: 100 d}", "--set", "lots.per-shift=50");

    assertThat(call.words())
        .contains(
            "misses the goal of a mean cycle time of at most 144,000 min: it falls behind at 125");
  }

  @Test
  void aSweepJudgesEachDesign() {
    JsonNode result =
        answers.json("sweep", CELL + "goal: {cycle-time: 33}", "--factor", "lots.per-shift=9..11");

    assertThat(result.get("designs").findValuesAsText("goal"))
        .containsExactly("met", "met", "missed");
  }

  @Test
  void aRunThatIsTooShortForItsQueueDoesNotPass() {
    // At 98% load the X-factor is 25.5 in the long run, but a day from an empty start shows about
    // 7.
    Stepsim call =
        answers.call(
            "run",
            Queues.cell(1, "6", 9.8) + "goal: {x-factor: 15}\nshifts: {count: 2, warm-up: 0}");

    assertThat(call.words()).contains("cannot tell whether the cell meets", "Use more shifts");
  }

  @Test
  void aRunThatMetTooFewFailuresDoesNotPass() {
    Stepsim call =
        answers.call(
            "run",
            Queues.cell(1, "6", 3) + "goal: {x-factor: 2}",
            "--set",
            "steppers.0.failures={between: {exponential: 1000 d}, repair: 5 d}");

    assertThat(call.words())
        .contains("cannot tell whether the cell meets", "too few long failures");
  }

  @Test
  void javaGetsTheVerdictWithTheResult() {
    RunResult result =
        Study.load(Fabs.write(answers.folder(), "cell.yaml", CELL), "goal.cycle-time=30").run();

    assertThat(result.goal().orElseThrow().outcome()).isEqualTo(GoalCheck.Outcome.MISSED);
    assertThat(result.goal().orElseThrow().tightest().orElseThrow().excess())
        .isCloseTo(0.1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "x-factor: 1, it must be above 1",
    "x-factor: 0.5, it must be above 1",
    "late: 5%, no lot has a due time",
    "load: 0, no lot may be started",
    "cycle-time: 0, cycle-time is"
  })
  void aGoalThatMakesNoSenseIsRefusedWithItsLine(String goal, String cause) {
    Stepsim call = answers.call("check", Queues.cell(1, "6", 3) + "goal: {" + goal + "}");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("cell.yaml:4", cause);
  }
}
