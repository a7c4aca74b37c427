package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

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
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Further inputs of the kinds in {@code faults}, each with its answer worked out by hand. */
@Slow
class SameKindFaultsTest {
  private static final String ALIGNER = "ports: 4, stages: [{name: aligner, time: 1, mask: true}]";
  private static final String WEEKLY = ", maintenance: {every: 7 d, time: 48 h}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"{every-wafers: 1010, time: 4 h}", "{every: 7 d, first: 10090, time: 15}"})
  void aMissedStopIsWeighedAgainstThePlansRatherThanTheClock(String maintenance)
      throws IOException {
    // Plans take 25 min of each 12 h, so a stop that is small beside the clock is large beside
    // them.
    JsonNode result = json("run", ALIGNER + ", maintenance: " + maintenance, "{per-shift: 1}");

    assertThat(result.at("/validation/verdict").asText()).isEqualTo("undecided");
    assertThat(warnings(result)).contains("stop_not_met");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{length: 1 h, count: 168}", "{length: 24 h, count: 7}"})
  void oneVehicleCapsUnlimitedPortsAlikeWithAnyShift(String shifts) throws IOException {
    Stepsim sizing =
        call(
            "size-ports",
            ALIGNER + ", load: 10, unload: 10",
            "{saturate: true, wafers: 5}",
            "--ports",
            "1..3",
            "--set",
            "transport.vehicles=1",
            "--set",
            "shifts=" + shifts,
            "--json");
    JsonNode advice = sizing.json().at("/recommended/0");

    // Five wafers for every two moves of 10 min. One port also waits for the 5 min of work.
    assertThat(advice.get("unlimited_wafers_per_hour").get("mean").asDouble())
        .isCloseTo(15, within(0.1));
    assertThat(advice.get("ports").asInt()).isEqualTo(2);
  }

  @Test
  void aDriveThatAStopCutsInTwoCountsWhenItWasDriven() throws IOException {
    // The load drives until minute 40, and for its last 10 min from minute 70.
    String tool = ALIGNER + ", load: 50, maintenance: {every: 7 d, first: 40, time: 30}";
    JsonNode result =
        json(
            "run",
            tool,
            "{per-shift: 1}",
            "--set",
            "transport.vehicles=1",
            "--set",
            "shifts={count: 1, length: 1 h}");

    assertThat(metric(result, "vehicle_utilization")).isCloseTo(40 / 60.0, within(1e-9));
  }

  @Test
  void aFastStepperThatIsDownCostsMoreThanASlowOne() throws IOException {
    String fast = ALIGNER.replace("time: 1", "time: 0.5") + WEEKLY;
    String slow = ALIGNER.replace("time: 1", "time: 2");

    assertThat(metric(json("run", fast + "}, {" + slow, "{per-shift: 58}"), "load"))
        .isCloseTo(58 * 25 / 12.0 / (120 * 5 / 7.0 + 30), within(1e-6));
  }

  @Test
  void aFewTiedLotsLeaveTheOthersFreeToMove() throws IOException {
    JsonNode result =
        json(
            "run",
            ALIGNER + WEEKLY + "}, {count: 3, " + ALIGNER,
            "{per-shift: 90, qualified: [{share: 5%, steppers: [2, 3, 4]}]}");

    assertThat(metric(result, "load"))
        .isCloseTo(90 * 25 / 12.0 / (60 * (3 + 5 / 7.0)), within(1e-6));
  }

  @Test
  void lotsTiedToOverlappingGroupsLoadThoseGroupsTogether() throws IOException {
    String lots =
        "{per-shift: 60, qualified: [{share: 50%, steppers: [1, 2]}, {share: 50%, steppers: [2,"
            + " 3]}]}";

    assertThat(metric(json("run", "count: 5, " + ALIGNER, lots), "load"))
        .isCloseTo(60 * 25 / 12.0 / (3 * 60), within(1e-6));
  }

  @Test
  void lotsOfAListThatTheWarmUpTakesAreCounted() throws IOException {
    Fabs.write(folder, "l.csv", "lot,wafers,release\nA,25,0\nB,25,0\nC,25,480\n");
    Stepsim run =
        call(
            "run", ALIGNER, "{file: l.csv}", "--set", "shifts={count: 3, length: 8 h, warm-up: 1}");

    assertThat(run.err()).contains("The warm-up takes 2 of the list's 3 lots");
  }

  @Test
  void capacityAndProfitHaveTheStopsOfTheLongRun() throws IOException {
    JsonNode design =
        json(
                "size-ports",
                ALIGNER + WEEKLY,
                "{saturate: true, wafers: 1}",
                "--ports",
                2,
                "--set",
                "costs={port: {price: 0}, wafer-value: 1}")
            .at("/designs/0");

    assertThat(design.at("/wafers_per_hour/mean").asDouble()).isCloseTo(60 * 5 / 7.0, within(1e-6));
    assertThat(design.at("/profit_per_year/mean").asDouble())
        .isCloseTo(8760 * 60 * 5 / 7.0, within(0.01));
  }

  @Test
  void aSweepOverAStopThatNoRunMeetsStillShowsWhatItCosts() throws IOException {
    JsonNode result =
        json(
            "sweep",
            ALIGNER + WEEKLY,
            "{saturate: true, wafers: 1}",
            "--factor",
            "steppers.0.maintenance.time=24 h,72 h");

    assertThat(result.at("/designs/0/long_run_wafers_per_hour").asDouble())
        .isCloseTo(60 * 6 / 7.0, within(1e-6));
    assertThat(result.at("/designs/1/long_run_wafers_per_hour").asDouble())
        .isCloseTo(60 * 4 / 7.0, within(1e-6));
    assertThat(result.at("/warnings").toString()).contains("against 42.9% in the long run");
  }

  @Test
  void aClaimBeforeTheEndOfAStopAtTimeZeroFails() throws IOException {
    Fabs.write(folder, "l.csv", "lot,wafers\nA,25\n");
    Path plan = Fabs.write(folder, "p.csv", "stepper,lot,returned_min\n1,A,1438\n");
    String tool = ALIGNER + ", maintenance: {every: 7 d, first: 0, time: 24 h}";

    assertThat(call("validate", tool, "{file: l.csv}", "--plan", plan).words()).contains("(fail)");
  }

  @Test
  void aSingleMaskIsNeverChanged() throws IOException {
    Path scenario = scenario(ALIGNER + ", mask-change: 10", "{per-hour: 2, masks: 1}");
    JsonNode check = Stepsim.call("check", scenario, "--set", "shifts.length=1", "--json").json();

    assertThat(check.get("rough_capacity_wafers_per_hour").asDouble()).isEqualTo(60);
  }

  @Test
  void aStopThatFillsTheWindowGivesNoCapacityAndNoLoad() throws IOException {
    String tool = ALIGNER + ", maintenance: {every: 7 d, first: 0, time: 24 h}";

    assertThat(call("run", tool, "{saturate: true}", "--set", "shifts.count=2").words())
        .contains("0 wafers an hour in the measured time");
    assertThat(
            json("size-ports", tool, "{per-shift: 10}", "--ports", 1, "--set", "shifts.count=2")
                .toString())
        .doesNotContain("overloaded");
  }

  @Test
  void aFileThatAStudyReadsIsNotReplacedByIt() throws IOException {
    Fabs.write(folder, "l.csv", "lot,wafers\nA,25\n");
    call("run", ALIGNER, "{file: l.csv}");
    Path times = folder.resolve("out/lot_times.csv");
    String before = Files.readString(times);

    call("run", ALIGNER + ", load: 5", "{file: l.csv}", "--lots", times);

    assertThat(times).hasContent(before);
    assertThat(folder.resolve("out/lot_times.2.csv")).content().contains(",30.0");
  }

  @Test
  void plansSayThatTheyLeaveOutAStopOfUnknownLengthOrDate() throws IOException {
    Fabs.write(folder, "l.csv", "lot,wafers\nA,25\n");
    String random = ALIGNER + ", maintenance: {every: 7 d, first: 0, time: {uniform: [0, 8 h]}}";

    assertThat(warnings(json("schedule", random, "{file: l.csv}")))
        .containsExactly("effects_left_out");
    assertThat(
            warnings(
                json("compare", ALIGNER + WEEKLY, "{file: l.csv}", "--schedulers", "auto,fifo")))
        .containsExactly("effects_left_out");
  }

  private Path scenario(String tool, String lots) throws IOException {
    return Fabs.write(
        folder,
        "s.yaml",
        "steppers: [{" + tool + "}]\nlots: " + lots + "\nscheduler: fifo\nreplications: 1\n");
  }

  private Stepsim call(String command, String tool, String lots, Object... options)
      throws IOException {
    List<Object> words =
        new ArrayList<>(List.of(command, scenario(tool, lots), "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Stepsim.call(words.toArray());
  }

  private JsonNode json(String command, String tool, String lots, Object... options)
      throws IOException {
    return call(
            command, tool, lots, Stream.concat(Stream.of(options), Stream.of("--json")).toArray())
        .json();
  }
}
