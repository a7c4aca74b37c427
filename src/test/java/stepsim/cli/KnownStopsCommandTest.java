package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.analysis.plan.PlanGantt;
import stepsim.api.Study;
import stepsim.model.Plan;
import stepsim.study.Gantt;
import stepsim.study.PlanResult;
import stepsim.testing.Fabs;

/** What the commands say about maintenance that is on the calendar. */
class KnownStopsCommandTest {
  /** A lot takes 25 min. Stepper 2 is down from minute 10 to minute 250. */
  private static final String FAB =
      """
      start: 2026-01-31 06:00
      steppers:
        - stages: [{name: scanner, time: 1, mask: true}]
        - stages: [{name: scanner, time: 1, mask: true}]
          maintenance: {at: 2026-01-31 06:10, time: 4 h}
      lots: {per-shift: 2, wafers: 25}
      shifts: {count: 1, warm-up: 0}
      replications: 1
      """;

  private static final String STOP = "steppers.1.maintenance=";

  @TempDir Path folder;

  @Test
  void scheduleKeepsBothLotsOnTimeAndClaimsNoFalseBound() {
    String weekly = STOP + "{every: 7 d, first: 10, time: 4 h}";
    JsonNode schedule = onList("schedule", "--objective", "tardiness", "--set", weekly).json();

    assertThat(schedule.get("lots").findValuesAsText("stepper")).containsExactly("1", "1");
    assertThat(schedule.get("lots").findValuesAsText("returned_min"))
        .containsExactly("25.0", "50.0");
    assertThat(schedule.get("late_lots").asInt()).isZero();
    assertThat(schedule.get("lower_bound_min").asDouble()).isBetween(25.0, 50.0);
    assertThat(warnings(schedule)).isEmpty();
  }

  /** A lot that is finished as the stop begins is not held up. A lot's return trip never is. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{at: 10, time: 4 h} | 0 | 265",
        "{at: 25, time: 4 h} | 0 | 25",
        "{at: 26, time: 4 h} | 3 | 28",
        "{every: 10, time: 2} | 0 | 29",
        "[{at: 10, time: 20}, {at: 20, time: 20}] | 0 | 55"
      })
  void emulateAndSimulateGiveTheTimesWorkedOutByHand(String stop, int returnTrip, double back) {
    for (String command : List.of("emulate", "simulate")) {
      String trip = "steppers.1.return-trip=" + returnTrip;
      JsonNode times =
          onList(command, "--plan", split(), "--set", STOP + stop, "--set", trip).json();

      assertThat(times.at("/lots/1/returned_min").asDouble()).as(command).isEqualTo(back);
      assertThat(warnings(times)).isEmpty();
    }
  }

  @Test
  void aStopOfRandomLengthIsTimedByItsMeanWithAWarning() {
    String stop = STOP + "{at: 10, time: {uniform: [3 h, 5 h]}}";
    JsonNode times = onList("emulate", "--plan", split(), "--set", stop).json();

    assertThat(times.get("makespan_min").asDouble()).isEqualTo(265);
    assertThat(times.get("warnings").toString()).contains("taken to last its mean time");
  }

  @Test
  void validateFindsNoErrorInAPlanThroughAStop() {
    JsonNode result = onList("validate", "--plan", split()).json();

    assertThat(result.at("/error_percent/mean").asDouble(Double.NaN)).isZero();
    assertThat(result.get("verdict").asText()).isEqualTo("pass");
  }

  /** In the second case the plan ends while the idle stepper 2 is still down. */
  @ParameterizedTest
  @CsvSource({"true, 250", "false, 50"})
  void theGanttChartOfAnEmulatedPlanDrawsTheStop(boolean usesStepper2, int end) {
    Study study = Study.load(fab(), list());
    PlanResult times =
        usesStepper2
            ? study.emulate(
                new Plan(List.of(new Plan.Assignment(1, "A"), new Plan.Assignment(2, "B"))))
            : study.schedule().times();

    assertThat(PlanGantt.of(times).bars())
        .filteredOn(bar -> bar.activity() == Gantt.Activity.DOWN)
        .isNotEmpty()
        .extracting(bar -> bar.lane().stepper(), Gantt.Bar::start, Gantt.Bar::end)
        .containsOnly(tuple(2, Fabs.minutes(10), Fabs.minutes(end)));
  }

  /** The lots are back at 25 and 265 if the plan overlooks the stop, and otherwise at 25 and 50. */
  @ParameterizedTest
  @CsvSource({"false, 145", "true, 37.5"})
  void shiftsArePlannedAroundAStopOnlyIfTheSchedulerKnowsOfIt(boolean knows, double cycleTime) {
    JsonNode run = call("run", "--set", "scheduler.knows-maintenance=" + knows, "--json").json();

    assertThat(metric(run, "cycle_time_min")).isEqualTo(cycleTime);
  }

  @Test
  void validateNamesTheKeyThatRemovesTheErrorOfShifts() {
    assertThat(call("validate").words()).contains("Set scheduler.knows-maintenance to true");
    assertThat(call("validate", "--set", "scheduler.knows-maintenance=true").words())
        .contains("exact to the millisecond");
  }

  @Test
  void theSavedScenarioKeepsTheStopAndWhatTheSchedulerKnows() throws IOException {
    String knows = "scheduler.knows-maintenance=true";
    call("run", "--set", knows);
    Path saved = folder.resolve("out").resolve("scenario.resolved.yaml");

    assertThat(Files.readString(saved)).contains("at: 10");
    assertThat(Study.load(saved).scenario()).isEqualTo(Study.load(fab(), knows).scenario());
  }

  /** The stop takes 4 of the fleet's 24 hours in the run, and none in the long run. */
  @Test
  void aStopThatComesOnceIsNoPartOfTheLongRun() {
    JsonNode run = call("run", "--json").json();

    assertThat(metric(run, "scheduled_downtime_share")).isCloseTo(4 / 24.0, within(1e-4));
    assertThat(run.get("warnings").toString())
        .contains("against 0.0% in the long run. A stop that comes once")
        .doesNotContain("whole cycles");
  }

  @Test
  void checkNamesAStopThatComesOnceAndKeepsItOutOfTheCapacity() {
    assertThat(call("check").words())
        .contains("120 wafers an hour", "comes once for 4 h at 10 min from the start");
  }

  /**
   * The 200 lots are 5,000 min of work. At 20 min apart they load two steppers to 25 / 40, and at
   * 10 min apart to 25 / 20. Either way the stop catches the last lots, and holds them for 100 h.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 | {at: 66 h, time: 100 h} | Its load is",
        "20 | {every: 400 d, first: 66 h, time: 100 h} | Its load is",
        "10 | {at: 40 h, time: 100 h} | faster than they can be served, at 125"
      })
  void oneLongStopDelaysAListButDoesNotOverloadIt(int gap, String stop, String verdict) {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(lot -> "L" + lot + ",25," + lot * gap + "\n")
            .collect(Collectors.joining());
    Path list = Fabs.write(folder, "flow.csv", "lot,wafers,release\n" + rows);
    Object[] options = {
      "--lots",
      list,
      "--set",
      "dispatch=fifo",
      "--set",
      "steppers.0.maintenance=" + stop,
      "--set",
      STOP + stop
    };

    assertThat(call("run", options).words())
        .contains(verdict)
        .containsPattern("done after (8|10),\\d{3} min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{at: 2026-01-30 06:00, time: 1} | before the start",
        "{at: 2026-02-30 06:00, time: 1} | 2026-02-30",
        "{at: 2026-02-01T06:00Z, time: 1} | zone",
        "{at: 2046-02-01 06:00, time: 1} | 2046-02-01",
        "{at: soon, time: 1} | soon",
        "{at: -5, time: 1} | -5",
        "{at: 5, every: 1 d, time: 1} | every",
        "{at: 5, first: 1 d, time: 1} | first"
      })
  void checkRefusesAStopThatCannotBePlaced(String stop, String cause) {
    Path file =
        Fabs.write(folder, "bad.yaml", FAB.replace("{at: 2026-01-31 06:10, time: 4 h}", stop));
    Stepsim check = Stepsim.call("check", file);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err().replaceAll("\\s+", " ")).contains("bad.yaml:5", cause);
  }

  @Test
  void aDateNeedsAStart() {
    Path file = Fabs.write(folder, "bad.yaml", FAB.substring(FAB.indexOf("steppers")));

    assertThat(Stepsim.call("check", file).err().replaceAll("\\s+", " "))
        .contains("bad.yaml:4", "Add a line such as start:");
  }

  private Stepsim onList(String command, Object... options) {
    List<Object> words = new ArrayList<>(List.of("--lots", list(), "--json"));
    words.addAll(List.of(options));
    return call(command, words.toArray());
  }

  private Stepsim call(String command, Object... options) {
    List<Object> words = new ArrayList<>(List.of(command, fab()));
    if (!command.equals("check")) {
      words.addAll(List.of("--out", folder.resolve("out")));
    }
    words.addAll(List.of(options));
    return Stepsim.call(words.toArray());
  }

  private Path fab() {
    return Fabs.write(folder, "fab.yaml", FAB);
  }

  private Path list() {
    return Fabs.write(folder, "lots.csv", "lot,wafers,due\nA,25,60\nB,25,60\n");
  }

  private Path split() {
    return Fabs.write(folder, "split.csv", "stepper,lot\n1,A\n2,B\n");
  }
}
