package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Queues;
import stepsim.testing.Slow;

@Slow
class ChooseTest {
  /**
   * A port brings a lot every 4 min, and the stage can take one a minute. So a stepper with p ports
   * serves 15 p lots an hour, up to 60.
   */
  private static final String STEADY =
      """
      steppers: [{name: old, ports: 1, load: 3, stages: [{name: x, time: 1}]}]
      lots: {per-shift: 80, wafers: 1}
      shifts: {length: 2 h}
      scheduler: fifo
      replications: 2
      costs:
        port: {price: 500, per-year: 20}
        stepper: {price: 1000}
      """;

  private static final String OPTIONS =
      """
      options:
        - {name: second-port, set: {steppers.old.ports: 2}}
        - {name: fourth-port, set: {steppers.0.ports: 4}}
        - {name: second-tool, set: {steppers.old.count: 2}}
        - {name: quick-load, set: {steppers.old.load: 1.5}, price: 1000, per-year: 30}
      """;

  private final Answers answers;

  ChooseTest(@TempDir Path folder) {
    answers = new Answers(folder);
  }

  @Test
  void theCheapestCombinationThatKeepsUpIsChosen() {
    JsonNode result = answers.json("choose", STEADY + OPTIONS);

    // Of the 40 lots an hour, two ports serve 30, or 48 with the quick load. A port costs 120 a
    // year.
    assertThat(Answers.texts(result.get("chosen"))).containsExactly("second-port", "quick-load");
    assertThat(result.get("cost_per_year").asDouble()).isEqualTo(120 + 230);
    assertThat(result.get("status").asText()).isEqualTo("recommended");
    assertThat(result.at("/designs/0/options")).isEmpty();
    assertThat(result.at("/designs/0/goal").asText()).isEqualTo("missed");
    assertThat(result.get("ruled_out").findValues("cost_per_year"))
        .extracting(JsonNode::asDouble)
        .containsExactly(120.0, 230.0, 320.0);
  }

  @Test
  void optionsThatSetOneKeyInTwoSpellingsExcludeEachOther() {
    assertThat(answers.json("check", STEADY + OPTIONS).get("combinations").asInt()).isEqualTo(12);
  }

  @Test
  void aPortIsAlsoBoughtForAStepperThatAnotherOptionAdds() {
    JsonNode result = answers.json("choose", STEADY + OPTIONS, "--set", "lots.per-shift=220");

    // Only two tools of four ports serve 110 lots an hour. That is seven more ports, and a stepper.
    assertThat(Answers.texts(result.get("chosen"))).containsExactly("fourth-port", "second-tool");
    assertThat(result.get("cost_per_year").asDouble()).isEqualTo(7 * 120 + 200);
  }

  @Test
  void todaysFleetMayDoAndNothingMay() {
    JsonNode light = answers.json("choose", STEADY + OPTIONS, "--set", "lots.per-shift=20");
    JsonNode heavy = answers.json("choose", STEADY + OPTIONS, "--set", "lots.per-shift=250");

    assertThat(light.get("chosen").isArray()).isTrue();
    assertThat(light.get("chosen")).isEmpty();
    assertThat(light.get("cost_per_year").asDouble()).isZero();
    assertThat(heavy.get("status").asText()).isEqualTo("none_enough");
    assertThat(heavy.get("chosen").isNull()).isTrue();
  }

  @Test
  void underARampTheGoalMustHoldInEveryPeriodAndTheAnswerHasADate() {
    String ramp =
        "demand: [{from: 8 h, level: 200%}, {from: 16 h, level: 400%}, {from: 20 h, level: 100%}]\n"
            + "goal: {load: 90%}\n";

    JsonNode result =
        answers.json(
            "choose",
            STEADY + OPTIONS + ramp,
            "--set",
            "lots.per-shift=20",
            "--set",
            "shifts.count=14");

    assertThat(Answers.texts(result.get("chosen"))).containsExactly("second-port", "quick-load");
    assertThat(result.get("needed_by_min").asDouble()).isEqualTo(8 * 60);
  }

  @Test
  void anUncertainInputHoldsUpToWhereTheLoadReachesItsLimit() {
    JsonNode inputs =
        answers
            .json(
                "choose",
                STEADY + OPTIONS + "goal: {load: 90%}",
                "--uncertain",
                "lots.per-shift=60..100",
                "--uncertain",
                "steppers.old.unload=0 s..24 s",
                "--uncertain",
                "steppers.old.buffers=0..3")
            .get("uncertain");

    // The choice serves 96 lots a shift, of which 90% are 86.4. A port may be held for 2.7 min.
    assertThat(inputs.findValues("holds_from"))
        .extracting(JsonNode::asDouble)
        .containsExactly(60.0, 0.0, 0.0);
    assertThat(inputs.at("/0/holds_to").asDouble()).isEqualTo(86);
    assertThat(inputs.at("/0/at_low/mean").asDouble()).isCloseTo(60 / 96.0, within(0.01));
    assertThat(inputs.at("/1/holds_to").asDouble()).isCloseTo(0.2, within(0.02));
    assertThat(inputs.at("/2/holds_to").asDouble()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"17, 7.6", "17, 5.2", "26, 9", "26, 5.5"})
  void onMMcTheChoiceIsThatOfErlangsFormulaAndBruteForce(double lotsPerHour, double goal) {
    String options =
        """
        options:
          - {name: third, set: {steppers.0.count: 3}, price: 500}
          - {name: fourth, set: {steppers.0.count: 4}, price: 1000}
          - {name: fifth, set: {steppers.0.count: 5}, price: 1500}
          - {name: faster, set: {steppers.0.stages.x.time: {exponential: 4.5}}, price: 700}
        """;
    double least = Double.POSITIVE_INFINITY;
    for (int steppers = 2; steppers <= 5; steppers++) {
      for (double minutes : new double[] {6, 4.5}) {
        double price = 500 * (steppers - 2) + (minutes < 6 ? 700 : 0);
        least =
            Queues.cycleTime(steppers, minutes, lotsPerHour) <= goal
                ? Math.min(least, price)
                : least;
      }
    }

    JsonNode result =
        answers.json(
            "choose",
            Queues.cell(2, "{exponential: 6}", lotsPerHour) + options,
            "--set",
            "goal.cycle-time=" + goal);

    assertThat(result.get("status").asText()).isEqualTo("recommended");
    assertThat(result.get("cost_per_year").asDouble()).isEqualTo(least / 5);
  }

  @Test
  void aCombinationOnTheGoalIsUndecidedAndTheSafeOneIsNamed() {
    // M/D/1 at two thirds load has an X-factor of just 2.
    String options =
        "goal: {x-factor: 2}\noptions: [{name: second, set: {steppers.0.count: 2}, price: 5}]";

    JsonNode result =
        answers.json("choose", Queues.cell(1, "6", 20 / 3.0) + options, "--max-replications", 40);

    assertThat(result.get("status").asText()).isEqualTo("undecided");
    assertThat(result.get("chosen").isNull()).isTrue();
    assertThat(Answers.texts(result.get("enough"))).containsExactly("second");
    assertThat(FaultCase.warnings(result)).contains("too_close");
  }

  @Test
  void theAnswerIsTheSameOnOneThreadAndFromTheSavedFiles() {
    String cell =
        Queues.cell(1, "6", 9)
            + "goal: {x-factor: 2}\n"
            + "options: [{name: second, set: {steppers.0.count: 2}, price: 5}]";
    String first = answers.call("choose", cell, "--json", "--threads", 1).out();

    Stepsim again =
        Stepsim.call(
            "choose",
            answers.folder().resolve("out/scenario.resolved.yaml"),
            "--json",
            "--threads",
            2,
            "--out",
            answers.folder().resolve("again"));

    assertThat(again.out()).contains("\"second\"").isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: a, set: {steppers.old.prots: 2}, price: 1} | option \"a\": steppers[0] has an"
            + " unknown key \"prots\"",
        "{name: a, set: {steppers.old.load: 2}} | option \"a\" has no price",
        "{name: a, set: {steppers.old.side-buffer.places: 2}} | give costs.side-place.price",
        "{name: a, set: {steppers.old.ports: 0}, price: 1} | ports is 0",
        "{name: a, set: {goal.load: 99%}, price: 1} | an option cannot set goal.load",
        "{name: a, set: {}, price: 1} | sets nothing",
        "{name: a, set: {steppers.old.ports: 2, steppers.0.ports: 3}} | Give each key once",
        "{name: a, set: {noise: 1%}, price: 1}, {name: a, set: {rework: 1%}, price: 1} | another"
            + " option has that name",
        "{name: a, set: {dispatch: fifo}, price: 0}, {name: b, set: {shifts.replan: true}, price:"
            + " 0} | with option \"a\" and option \"b\", the scenario cannot be run"
      })
  void aBadOptionIsRefusedWithItsLineBeforeAnythingRuns(String options, String cause) {
    for (String command : List.of("check", "choose")) {
      Stepsim call = answers.call(command, STEADY + "options: [" + options + "]");

      assertThat(call.status()).isEqualTo(2);
      assertThat(call.err().replaceAll("\\s+", " ")).contains("cell.yaml:9", cause);
    }
    assertThat(answers.folder().resolve("out")).doesNotExist();
  }

  @Test
  void theAnswerNamesTheLayersThatAnAddedStepperCannotRun() {
    String cell =
        Queues.cell(1, "6", 9)
            + "layers: [{name: gate, steppers: 1}, {name: via, share: 3}]\ngoal: {load: 70%}\n"
            + "options: [{name: second, set: {steppers.0.count: 2}, price: 5}]\n";

    assertThat(answers.call("choose", cell).words())
        .contains(
            "Choose second",
            "No added stepper is qualified for gate.",
            "has no failures and no maintenance");
  }

  @Test
  void anUncertainInputThatAnOptionSetsIsMovedUnlessThatOptionIsChosen() {
    String cell =
        Queues.cell(1, "6", 9)
            + "goal: {load: 50%}\noptions: [{name: second, set: {steppers.0.count: 2}, price: 5},"
            + " {name: dock, set: {steppers.0.ports: 9}, price: 900}]\n";

    Stepsim call =
        answers.call(
            "choose",
            cell,
            "--uncertain",
            "steppers.0.ports=1..2",
            "--uncertain",
            "steppers.0.count=2..3");

    assertThat(call.words())
        .contains("Choose second", "both ends of the range of steppers.0.ports");
    assertThat(call.err()).contains("steppers.0.count was not moved");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lots.per-shift=50 | write KEY=LOW..HIGH",
        "lots.per-shift=90..50 | must be below",
        "dispatch=fifo..edd | must be numbers",
        "lots.yeild=10%..20% | unknown key",
        "seed=1..5 | how the study is run"
      })
  void aBadUncertainInputIsRefusedBeforeAnythingRuns(String input, String cause) {
    Stepsim call = answers.call("choose", STEADY + OPTIONS, "--uncertain", input);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
    assertThat(answers.folder().resolve("out")).doesNotExist();
  }
}
