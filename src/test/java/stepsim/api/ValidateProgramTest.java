package stepsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputException;
import stepsim.testing.OutsideEmulator;
import stepsim.testing.OutsideEmulator.Bug;
import stepsim.testing.ServerClient;
import stepsim.testing.Slow;

/** Tests emulators with and without planted bugs on the paper's tool without buffers. */
@Slow
class ValidateProgramTest {
  private static final int PORTS = 4;
  private static final Study STUDY = Study.load(Path.of("scenarios", "no-buffers.yaml"));

  @Test
  void aRightProgramPassesAllCasesExactly() {
    Answer answer = STUDY.validateProgram("right", new OutsideEmulator());

    JsonNode result = ServerClient.parse(answer.json());
    assertThat(answer.passed()).isTrue();
    assertThat(result.get("cases").asInt()).isEqualTo(200);
    assertThat(result.get("cases_failed").asInt()).isZero();
    assertThat(result.get("worst_error_percent").asDouble()).isBetween(-0.001, 0.001);
    assertThat(result.get("smallest_failure").isNull()).isTrue();
    assertThat(result.get("likely_causes")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Bug.class)
  void aPlantedBugIsFoundShrunkAndNeverMisnamed(Bug bug) {
    JsonNode result = resultOf(STUDY, new OutsideEmulator(bug));

    assertThat(result.get("verdict").asText()).isEqualTo("fail");
    assertThat(result.at("/smallest_failure/lots").asInt()).isBetween(1, PORTS + 2);
    assertThat(causes(result))
        .isEqualTo(
            bug.isKnownToStepsim() ? List.of(bug.name().toLowerCase(Locale.ROOT)) : List.of());
  }

  @Test
  void twoBugsAtOnceAreBothNamed() {
    JsonNode result = resultOf(STUDY, new OutsideEmulator(Bug.NO_BLOCKING, Bug.NO_UNLOAD_TIME));

    assertThat(causes(result)).containsExactly("no_blocking", "no_unload_time");
    assertThat(result.get("causes_are_alternatives").asBoolean()).isFalse();
  }

  @Test
  void theSmallestFailureOfUnlimitedPortsHasOneLotMoreThanPorts() {
    JsonNode smallest =
        resultOf(STUDY, new OutsideEmulator(Bug.UNLIMITED_PORTS)).get("smallest_failure");

    assertThat(smallest.get("lots").asInt()).isEqualTo(PORTS + 1);
    assertThat(smallest.get("wafers").asInt()).isEqualTo(PORTS + 1);
  }

  @Test
  void aCaseHasTheStatedFieldsAndTheAwkwardOnesComeEarly() {
    List<JsonNode> steppers = new ArrayList<>();
    STUDY.validateProgram(
        "right",
        json -> {
          ServerClient.parse(json).get("steppers").forEach(steppers::add);
          return new OutsideEmulator().apply(json);
        },
        "cases=8");

    assertThat(steppers)
        .allSatisfy(
            stepper ->
                assertThat(stepper.fieldNames())
                    .toIterable()
                    .containsExactly(
                        "stepper",
                        "ports",
                        "load_min",
                        "unload_min",
                        "mask_change_min",
                        "stages",
                        "lots"));
    assertThat(steppers.get(0).at("/stages/1"))
        .hasToString("{\"name\":\"hmds\",\"chambers\":2,\"buffer\":0,\"mask\":false}");
    assertThat(steppers.get(0).at("/lots/0").fieldNames())
        .toIterable()
        .containsExactly("lot", "wafers", "mask", "release_min", "times_min");
    assertThat(steppers)
        .anyMatch(one -> one.get("lots").isEmpty())
        .anyMatch(
            one -> one.at("/lots/0/wafers").asInt() == 25 && one.at("/lots/1/wafers").asInt() < 5)
        .anyMatch(
            one ->
                one.at("/lots/0/mask").isTextual()
                    && one.at("/lots/0/mask").equals(one.at("/lots/1/mask")));
  }

  @Test
  void aProgramMayLeaveOutTheHeadings() {
    JsonNode result =
        resultOf(STUDY, new OutsideEmulator().andThen(csv -> csv.substring(csv.indexOf('\n') + 1)));

    assertThat(result.get("verdict").asText()).isEqualTo("pass");
  }

  @Test
  void aLotThatIsLeftOutRepeatedOrInventedIsAnErrorWithItsCase() {
    Map<String, UnaryOperator<String>> slips =
        Map.of(
            "there is no time for lot \"L2\" of case 1", csv -> csv.replaceFirst("L2,.*\n", ""),
            "has a time for that lot already", csv -> csv + "L1,5\n",
            "case 1 has no such lot", csv -> csv + "L999,5\n",
            "the return time of lot \"L2\"", csv -> csv.replaceFirst("L2,.*", "L2,nan"),
            "printed nothing", csv -> "");

    slips.forEach(
        (words, slip) ->
            assertThatThrownBy(
                    () -> STUDY.validateProgram("mine", new OutsideEmulator().andThen(slip)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine: on case 1", words));
  }

  @ParameterizedTest
  @ValueSource(strings = {"litho-cell", "industrial", "scanner-cell", "dock-choice", "all-effects"})
  void theSavedFailureOpensAndGivesTheTimesOfTheReport(String name, @TempDir Path folder)
      throws IOException {
    Study study = Study.load(Path.of("scenarios", name + ".yaml"));
    study.validateProgram("slow", ValidateProgramTest::farTooLate, "cases=8").save(folder);
    Path files = folder.resolve("smallest-failure");

    Study saved = Study.load(files.resolve("scenario.resolved.yaml"));
    JsonNode again =
        ServerClient.parse(
            saved.ask("simulate", "plan=" + files.resolve("plan.resolved.csv")).json());

    assertThat(saved.warnings()).isEmpty();
    assertThat(again.get("lots"))
        .isEqualTo(ServerClient.parse(Files.readString(files.resolve("result.json"))).get("lots"));
    assertThat(saved.validate(files.resolve("claimed.csv")).passed()).isFalse();
  }

  private static String farTooLate(String json) {
    return ServerClient.parse(json).findValuesAsText("lot").stream()
        .map(lot -> lot + ",9000\n")
        .collect(Collectors.joining());
  }

  private static JsonNode resultOf(Study study, Function<String, String> program) {
    return ServerClient.parse(study.validateProgram("mine", program, "cases=30").json());
  }

  private static List<String> causes(JsonNode result) {
    return result.get("likely_causes").valueStream().map(JsonNode::asText).toList();
  }
}
