package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;

class ValidateCommandTest {
  private static final String TWO_STEPPERS =
      "steppers: [{count: 2, ports: 1, stages: [{name: x, time: 10}]}]";
  private static final String SHORT = "--replications 3 --set shifts.count=6 --evaluations 100";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"tool, 0, pass", "paper, 1, fail"})
  void theExitStatusIsOneUnlessItPasses(String emulator, int status, String verdict) {
    Stepsim call =
        call("validate scenarios/no-buffers.yaml --json " + SHORT + " --set emulator=" + emulator);

    assertThat(call.status()).isEqualTo(status);
    assertThat(call.anyJson().get("verdict").asText()).isEqualTo(verdict);
    assertThat(call.anyJson().at("/causes/1/cause").asText()).isEqualTo("buffers");
    assertThat(call.anyJson().at("/causes/1/percent"))
        .isEqualTo(call.anyJson().get("error_percent"));
  }

  @Test
  void anUndecidedVerdictDoesNotPass() {
    Stepsim call = call("validate scenarios/baseline.yaml --replications 1 --scheduler fifo");

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.words()).contains("(undecided)", "An allowance needs at least 19 shifts");
  }

  @Test
  void theCommandThatItPrintsReplaysTheWorstShiftWithEveryEvent() throws IOException {
    Stepsim validation = call("validate scenarios/unreliable.yaml " + SHORT);
    JsonNode worst =
        new ObjectMapper().readTree(folder.resolve("result.json").toFile()).at("/worst_shifts/0");
    String advice =
        validation
            .out()
            .lines()
            .filter(line -> line.startsWith("stepsim "))
            .findFirst()
            .orElseThrow();

    JsonNode replay = call(advice.substring("stepsim ".length()) + " --json").json();

    for (String field :
        List.of("replication", "shift", "predicted_makespan_min", "simulated_makespan_min")) {
      assertThat(replay.get(field)).as(field).isEqualTo(worst.get(field));
    }
    List<String[]> trace =
        Files.readAllLines(folder.resolve("trace.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .toList();
    assertThat(trace)
        .map(row -> Double.parseDouble(row[0]))
        .isSorted()
        .startsWith(0.0)
        .endsWith(worst.get("simulated_makespan_min").doubleValue());
    assertThat(trace.stream().filter(row -> row[1].equals("returned")).map(row -> row[3]))
        .containsAll(replay.get("lots").findValuesAsText("lot"));
  }

  @Test
  void aTraceTellsAWholeStory() throws IOException {
    Path tool =
        Fabs.write(
            folder,
            "fab.yaml",
            "steppers: [{load: 2, unload: 1, mask-change: 1, failures: {between: 4, repair: 0.5},"
                + " stages: [{name: x, time: 3, mask: true}]}]");
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,1\n");
    Path plan = Fabs.write(folder, "plan.csv", "stepper,lot\n1,A\n");

    Stepsim call = call("replay " + tool + " --lots " + lots + " --plan " + plan);

    assertThat(call.words()).contains("predicted 6.0 min for its 1 lot, and they took 6.5 min");
    assertThat(Files.readString(folder.resolve("trace.csv")))
        .isEqualTo(
            """
            time_min,event,stepper,lot,wafer,place,chamber
            0.0,planned,1,A,,,
            0.0,took_port,1,A,,,
            0.0,left_stocker,1,A,,,
            0.0,mask_change_started,1,A,,,
            1.0,mask_change_ended,1,A,,,
            2.0,docked,1,A,,,
            2.0,process_started,1,A,1,x,1
            4.0,failed,1,,,,
            4.5,repaired,1,,,,
            5.5,process_ended,1,A,1,x,1
            5.5,left_chamber,1,A,1,x,1
            5.5,left_port,1,A,,,
            6.5,returned,1,A,,,
            """);
  }

  @Test
  void rightClaimsPass() {
    Stepsim call = claims("returned_min", "10", "20", "30", "10", "20");

    assertThat(call.status()).isZero();
    assertThat(call.words()).contains("own times can be trusted (pass)");
  }

  @Test
  void theFirstLotOutOfToleranceIsNamedOnEachStepperEvenIfTheMakespanIsRight() throws IOException {
    Stepsim call = claims("Returned (s)", "606", "1080", "1800", "900", "1500");
    JsonNode result = new ObjectMapper().readTree(folder.resolve("result.json").toFile());

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.words())
        .contains(
            "for 3 of 5 lots",
            "On stepper 1 the first is lot \"B\", number 2 in its order: claimed back at 18 min,"
                + " and simulated at 20.00 min (+11.11% of the claimed time).",
            "On stepper 2 the first is lot \"D\"");
    assertThat(result.get("first_out_of_tolerance").findValuesAsText("lot"))
        .containsExactly("B", "D");
    assertThat(result.get("lots").findValuesAsText("verdict"))
        .containsExactly("pass", "fail", "pass", "fail", "fail");
    assertThat(result.at("/error_percent/mean").doubleValue()).isZero();
  }

  @Test
  void claimsThatMissASteadyToolAreTheirOwnCause() throws IOException {
    Stepsim call = claims("returned_min", "", "", "24", "", "");
    JsonNode result = new ObjectMapper().readTree(folder.resolve("result.json").toFile());

    assertThat(call.err()).contains("only 1 of the 5 lots have a return time");
    assertThat(result.at("/causes/0/cause").asText()).isEqualTo("claims");
    assertThat(result.at("/causes/0/percent/mean").doubleValue()).isEqualTo(25);
  }

  @Test
  void claimsAboutTimesThatWereDrawnComeWithAWarning() {
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,1\n");
    Path plan = Fabs.write(folder, "plan.csv", "stepper,lot,returned_min\n1,A,20\n");
    String files = " scenarios/baseline.yaml --json --lots " + lots + " --plan " + plan;

    assertThat(call("validate" + files).anyJson().findValuesAsText("code"))
        .containsExactly("drawn_times");
    assertThat(call("replay" + files).err()).contains("Only validate checks it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "0", "-5"})
  void aClaimThatIsNoTimeIsRefused(String claim) {
    Stepsim call = claims("returned_min", "10", claim, "30", "10", "20");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("plan.csv:3: the return time of lot \"B\" is ", claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rework=100%                                          | go round for ever
          rework=99.9%                                         | at most 95%
          lots.qualified={share: 5%, steppers: []}             | no qualified stepper
          lots.qualified={share: 5%, steppers: [3]}            | last stepper is number 2
          lots.qualified=[{share: 60%, steppers: 1}, {share: 60%, steppers: 2}] | more than 100%
          transport.vehicles=0                                 | a whole number from 1
          stocker.capacity=0                                   | a whole number from 1
          steppers.0.failures={between: 0, repair: 5}          | under 1 s
          steppers.0.failures={between: 1, repair: 7 d}        | might never finish
          steppers.0.stages.0.failures={between: 1, repair: 7 d} | might never finish
          steppers.0.failures={between: 5}                     | needs the key "repair"
          steppers.0.maintenance={every: 7, time: 4 h}         | a bare number is minutes
          steppers.0.maintenance=[{every: 2, time: 1}, {every: 2, first: 1, time: 1}] | 100.0% of the time
          steppers.0.maintenance={every-wafers: 9, first: 1, time: 1} | both every-wafers and first
          steppers.0.robots={stages: [alinger], move: 1}       | The nearest name is "aligner"
          steppers.0.robots=[{stages: peb, move: 1}, {stages: peb, move: 1}] | already serves it
          shifts.max-replans=2                                 | Add replan: true
          """)
  void aRunThatCouldNotFinishIsRefusedWithItsCause(String setting, String cause) {
    Stepsim call =
        Stepsim.call("run", "scenarios/baseline.yaml", "--set", setting, "--out", folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause).doesNotContain("Simulating");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-buffers", "unreliable", "hot-lots", "industrial", "all-effects"})
  void eachScenarioOpensWithItsQuestionAndRuns(String name) throws IOException {
    Path file = Path.of("scenarios", name + ".yaml");

    JsonNode result = call("run " + file + " --json " + SHORT).json();

    assertThat(Files.readAllLines(file).stream().takeWhile(line -> line.startsWith("#")))
        .anyMatch(line -> line.contains("?"));
    assertThat(result.at("/metrics/wafers_per_hour/low").doubleValue()).isPositive();
  }

  /** A, B and C are on stepper 1, and D and E on stepper 2. Each takes 10 min. */
  private Stepsim claims(String heading, String... times) {
    Path tool = Fabs.write(folder, "fab.yaml", TWO_STEPPERS);
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,1\nB,1\nC,1\nD,1\nE,1\n");
    String rows = "1,A,%s\n1,B,%s\n1,C,%s\n2,D,%s\n2,E,%s\n".formatted((Object[]) times);
    Path plan = Fabs.write(folder, "plan.csv", "stepper,lot," + heading + "\n" + rows);
    return call("validate " + tool + " --lots " + lots + " --plan " + plan);
  }

  private Stepsim call(String words) {
    return Stepsim.call(
        Stream.concat(Stream.of(words.split(" ")), Stream.of("--out", folder)).toArray());
  }
}
