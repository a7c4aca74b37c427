package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.api.Study;
import stepsim.model.Millis;
import stepsim.testing.Fabs;
import stepsim.testing.LogWriter;

class CalibrateCommandTest {
  private static final Path LOG = Path.of("scenarios", "logs", "wafer-history.csv");
  private static final Path TRUTH = LOG.resolveSibling("truth.yaml");

  @TempDir Path out;

  /** With -Dsample.write=true, it writes the log afresh. */
  @Test
  void theSampleLogIsWhatItsToolDoes() throws IOException {
    String simulated = LogWriter.of(Study.load(TRUTH).scenario(), 3 * Millis.SECOND).waferHistory();
    if (Boolean.getBoolean("sample.write")) {
      Files.writeString(LOG, simulated);
    }

    assertThat(Files.readAllLines(LOG)).isEqualTo(simulated.lines().toList());
  }

  @Test
  void whatItSavesIsAcceptedByTheOtherCommands() {
    JsonNode result = Stepsim.call("calibrate", LOG, "--out", out, "--json").json();

    assertThat(result.get("verdict").asText()).isEqualTo("pass");
    assertThat(result.get("stages").findValuesAsText("chambers"))
        .containsExactly("3", "4", "1", "4", "5");
    assertThat(result.at("/held_out/residency_error_percent").asDouble())
        .isLessThan(result.at("/held_out/naive_residency_error_percent").asDouble());
    JsonNode check =
        Stepsim.call(
                "check", out.resolve("scenario.yaml"), "--lots", out.resolve("lots.csv"), "--json")
            .json();
    assertThat(check.get("lots").size()).isCloseTo(144, withinPercentage(25));
    assertThat(check.at("/steppers/0/bottleneck_stage").asText()).isEqualTo("SCAN");
  }

  @Test
  void aScenarioThatLacksAChamberFailsAndTheStageIsNamed() {
    Stepsim call =
        Stepsim.call(
            "calibrate",
            LOG,
            "--against",
            TRUTH,
            "--set",
            "steppers.0.stages.PEB.chambers=3",
            "--out",
            out);

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.words())
        .contains("(fail)", "PEB has 3 chambers in the scenario, but the log uses 4.");
  }

  @Test
  void theFormOfDatesAndTheirZoneCanBeGiven() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/faults/logs/clock-change.csv"));
    Path log = Fabs.write(out, "log.csv", text.replace("2026-10-25 ", "25|10|2026 "));

    Stepsim call =
        Stepsim.call(
            "calibrate",
            log,
            "--date-format",
            "%d|%m|%Y %T",
            "--time-zone",
            "Europe/Berlin",
            "--json",
            "--out",
            out.resolve("fit"));

    assertThat(call.out()).contains("the clocks of Europe/Berlin went back");
  }

  @Test
  void namesInALogStayTextInTheScenario() throws IOException {
    String odd = "a: {b}, #\\ 'c'";
    Path log =
        Fabs.write(
            out,
            "log.csv",
            Files.readString(LOG)
                .replaceAll("PEB(-\\d)", Matcher.quoteReplacement("\"" + odd) + "$1\""));

    Stepsim.call("calibrate", log, "--out", out.resolve("fit"), "--json").json();

    assertThat(Study.load(out.resolve("fit/scenario.yaml")).scenario().fleet().stageNames())
        .contains(odd);
  }
}
