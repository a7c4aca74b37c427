package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Fabs;

/** Answers whose figures are right, but which a reader would misread without a further word. */
class MisleadingAnswersTest {
  private static final String RENUMBERED = "gives the tools other numbers";

  @TempDir Path out;

  @Test
  void eachPercentageOfValidateNamesItsBaseAndTheAllowanceCanBeApplied() {
    FaultCase fault = fault("validate-percent");

    Stepsim call = fault.call("validate", "--plan", fault.file("p.csv"));
    JsonNode result = fault.call("validate", "--plan", fault.file("p.csv"), "--json").anyJson();

    // The last lot is released at 600 min and predicted at 610. A stop of 10 min delays it to 620.
    assertThat(call.words())
        .contains(
            "a share of the 10.0 min predicted from when the last lot can start, at 600.0 min",
            "Add 1.64% (or 10.0 min) to the whole predicted makespan",
            "Error, of 10.0 min");
    assertThat(610 * (1 + result.get("allowance_percent").asDouble() / 100))
        .isCloseTo(620, within(1e-6));
  }

  @Test
  void aDispatchedRunSaysThatItsFiguresDoNotRestOnTheEmulator() {
    // Every shift has a failure that the emulator cannot know of.
    Stepsim call =
        fault("lots-left-behind")
            .call(
                "run",
                "--set",
                "lots.per-hour=2",
                "--set",
                "steppers.0.failures={between: 6 h, repair: 3 h}");

    assertThat(call.words())
        .contains("These figures are simulated, and stand whatever the verdict", "(fail)")
        .doesNotContain("cannot be trusted");
  }

  @Test
  void checkShowsTheTimesOfTheList() {
    Stepsim call =
        Stepsim.call(
            "check",
            fault("check-shows-other-times").file("s.yaml"),
            "--lots",
            fault("check-shows-other-times").file("l.csv"));

    assertThat(call.words()).contains("coat 1 10.00 10.00", "expose (mask) 1 2.00 2.00");
  }

  @Test
  void aTimeInAListThatMakesUnlikeToolsAlikeBringsAWarning() {
    FaultCase fault = fault("list-time-erases-tool-speed");

    assertThat(messages(fault.json("emulate", "--plan", fault.file("p.csv"))))
        .singleElement()
        .asString()
        .contains("l.csv:1", "\"scanner (s)\"", "from 30 s to 60 s");
  }

  @Test
  void lotsThatAreTiedToOneKindOfToolMayHaveTheirOwnTimes() {
    Path lots = Fabs.write(out, "l.csv", "lot,wafers,scanner (s),steppers\nA,25,60,1\nB,25,30,2\n");

    Stepsim call =
        Stepsim.call("check", fault("list-time-erases-tool-speed").file("s.yaml"), "--lots", lots);

    assertThat(call.status()).isZero();
    assertThat(call.err()).isEmpty();
  }

  @Test
  void sweepingATimeThatTheListReplacesBringsAWarning() {
    JsonNode sweep =
        fault("check-shows-other-times")
            .json("sweep", "--factor", "steppers.0.stages.0.time=1,2", "--replications", 1);

    assertThat(messages(sweep)).anyMatch(message -> message.contains("\"coat\" has no effect"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep | --factor | steppers.0.count=2,3 | 1
          run   | --set    | steppers.0.count=3   | 1
          sweep | --factor | steppers.1.count=1,2 | 0
          run   | --set    | steppers.0.ports=3   | 0
          """)
  void aCountThatRenumbersQualifiedToolsBringsOneWarning(
      String command, String option, String change, int expected) {
    JsonNode result =
        fault("buy-a-tool-moves-qualification").json(command, option, change, "--replications", 1);

    assertThat(messages(result)).filteredOn(one -> one.contains(RENUMBERED)).hasSize(expected);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "4, false"})
  void sizingThePortsOfToolsWhoseDocksDifferBringsAWarning(int oldPorts, boolean differ) {
    JsonNode result =
        fault("size-ports-mixed-fleet")
            .json(
                "size-ports",
                "--ports=4",
                "--replications=1",
                "--set=shifts={count: 2, length: 1 h, warm-up: 1}",
                "--set=steppers.0.ports=" + oldPorts);

    assertThat(warnings(result).contains("docks_differ")).isEqualTo(differ);
  }

  private static List<String> messages(JsonNode result) {
    return result.get("warnings").findValuesAsText("message");
  }

  private FaultCase fault(String name) {
    return new FaultCase(name, out);
  }
}
