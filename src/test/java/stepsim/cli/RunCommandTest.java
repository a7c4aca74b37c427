package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.testing.Fabs;

class RunCommandTest {
  private static final String BASELINE = "scenarios/baseline.yaml";

  @TempDir Path folder;

  @Test
  void theResultIsByteIdenticalForOneAndTwoThreadsFromRunToRunAndInAnyLocale() throws IOException {
    quick("a", "--threads", 1);
    quick("b", "--threads", 2);
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      quick("c", "--threads", 2);
    } finally {
      Locale.setDefault(usual);
    }
    quick("other-seed", "--seed", 2);

    for (String file :
        List.of("result.json", "shifts.csv", "stages.csv", "steppers.csv", "lot_times.csv")) {
      assertThat(read("a", file))
          .isEqualTo(read("b", file))
          .isEqualTo(read("c", file))
          .isNotEqualTo(read("other-seed", file));
    }
  }

  @Test
  void theJsonHasTheFieldsThatScriptsRelyOn() throws IOException {
    Stepsim call = quick("out", "--json");
    JsonNode result = call.json();

    assertThat(call.out()).isEqualTo(read("out", "result.json")).doesNotContain(folder.toString());
    assertThat(result.get("format").intValue()).isEqualTo(1);
    assertThat(result.get("replications").intValue()).isEqualTo(3);
    for (String metric :
        List.of(
            "wafers_per_hour",
            "lots_per_hour",
            "cycle_time_min",
            "cycle_time_p95_min",
            "stocker_lots",
            "port_occupancy",
            "aligner_utilization")) {
      JsonNode estimate = result.get("metrics").get(metric);
      assertThat(estimate.get("mean").doubleValue())
          .isPositive()
          .isBetween(estimate.get("low").doubleValue(), estimate.get("high").doubleValue());
    }
    assertThat(result.at("/validation/shifts").intValue()).isEqualTo(3 * 12);
    assertThat(result.at("/validation/max_abs_error_min").doubleValue()).isPositive();
    assertThat(result.at("/validation/verdict").textValue()).isEqualTo("pass");
    assertThat(result.get("stages")).hasSize(13);
  }

  @Test
  void withOneReplicationThereIsNoIntervalAndNoVerdict() {
    JsonNode result =
        Stepsim.call(
                "run",
                BASELINE,
                "--scheduler",
                "fifo",
                "--replications",
                1,
                "--json",
                "--out",
                folder)
            .json();

    assertThat(result.at("/metrics/wafers_per_hour/low").isNull()).isTrue();
    assertThat(result.at("/validation/error_percent/high").isNull()).isTrue();
    assertThat(result.at("/validation/verdict").textValue()).isEqualTo("undecided");
  }

  @Test
  void theAnswerFitsOneScreen() {
    Stepsim call = quick("out");

    assertThat(call.words())
        .contains(
            "wafers an hour", "The emulator can be trusted here (pass)", "starved by full ports");
    assertThat(call.out().lines())
        .hasSizeLessThanOrEqualTo(24)
        .allMatch(line -> line.length() <= 80 || line.startsWith("Saved"));
    assertThat(call.err()).doesNotContain("Warning");
  }

  @Test
  void anOverloadedFleetIsWarnedOfOnStandardErrorAndInTheJson() {
    Stepsim call = quick("out", "--set", "lots.yield=50%", "--json");

    assertThat(call.err()).contains("cannot keep up");
    assertThat(call.json().at("/warnings/0/code").textValue()).isEqualTo("overloaded");
  }

  @Test
  void thePapersEmulatorFailsOnAToolWithoutBuffers() {
    Stepsim call =
        quick(
            "out",
            "--set",
            "steppers.0.buffers=0",
            "--set",
            "emulator=paper",
            "--set",
            "lots={per-shift: 30, yield: 90%}");

    assertThat(call.status()).isZero();
    assertThat(call.words()).contains("cannot be trusted here (fail)", "longer than it predicts");
  }

  @Test
  void theResolvedScenarioRepeatsAStudyWithALotList() throws IOException {
    Path lots =
        Fabs.write(
            folder,
            "lots.csv",
            "lot,wafers,mask,release,priority,steppers,aligner (s)\n"
                + "010,3,R,0,0,,61.001\n"
                + "\"a,b\",4,,800,2,2,\n"
                + "NO,5,R,1,1,1 2,50\n");
    quick("first", "--lots", lots, "--seed", 9);

    Stepsim again =
        Stepsim.call(
            "run",
            folder.resolve("first/scenario.resolved.yaml"),
            "--out",
            folder.resolve("second"));

    assertThat(again.err().lines().filter(line -> line.contains("Warning")))
        .singleElement()
        .asString()
        .contains("wait for a shift boundary");
    for (String file :
        List.of("result.json", "lot_times.csv", "scenario.resolved.yaml", "lots.resolved.csv")) {
      assertThat(read("second", file)).isEqualTo(read("first", file));
    }
  }

  @Test
  void theRealLotsOfSmt2020RunOnThePapersTool() throws IOException {
    Path list = Fabs.shared("data/smt2020-track-wip.txt");
    int wafers = 69 * 25;

    JsonNode metrics = quick("out", "--lots", list, "--json").json().get("metrics");

    double hours = metrics.at("/list_done_min/mean").doubleValue() / 60;
    assertThat(metrics.at("/wafers_per_hour/mean").doubleValue() * hours)
        .isCloseTo(wafers, withinPercentage(0.5));
    assertThat(read("out", "lot_times.csv").lines()).hasSize(1 + 69);
  }

  @Test
  void aFolderThatCannotBeWrittenIsRefusedBeforeTheStudyStarts() {
    Fabs.write(folder, "taken", "mine");

    Stepsim call = quick("taken");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("this is a file").doesNotContain("Simulating");
    assertThat(folder.resolve("taken")).hasContent("mine");
  }

  @Test
  void anEscapeCodeInANameDoesNotReachTheTerminal() {
    Stepsim call = quick("out", "--set", "name=\"\\e[2Jfab\"");

    assertThat(call.out() + call.err()).contains("?[2Jfab").doesNotContain("\u001b");
  }

  private Stepsim quick(String out, Object... options) {
    Stream<Object> usual =
        Stream.of(
            "run",
            BASELINE,
            "--replications",
            3,
            "--evaluations",
            300,
            "--out",
            folder.resolve(out));
    return Stepsim.call(Stream.concat(usual, Stream.of(options)).toArray());
  }

  private String read(String out, String file) throws IOException {
    return Files.readString(folder.resolve(out).resolve(file));
  }
}
