package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Runs whose figures must agree with each other, and with what can be worked out by hand. */
@Slow
class RunFaultsTest {
  @TempDir Path out;

  @Test
  void oeeCountsTheWorkDoneInsideTheWindow() {
    JsonNode run = fault("oee-above-availability").json("run");

    assertThat(metric(run, "oee"))
        .isEqualTo(metric(run, "availability"))
        .isCloseTo(1430 / 1440.0, within(1e-9));
  }

  @Test
  void oeeIsTakenAtTheBottleneckOfTheLotsThatRan() {
    // A hundred wafers bake for 3 min each, after the first has been exposed for 1.
    assertThat(metric(fault("oee-wrong-bottleneck").json("run"), "oee"))
        .isCloseTo(300 / 301.0, within(1e-9));
  }

  @Test
  void aToolThatWaitsForADeliveryIsOnStandby() {
    JsonNode run = fault("productive-on-a-vehicle").json("run");

    assertThat(metric(run, "productive_share")).isCloseTo(12 / 720.0, within(1e-9));
    assertThat(metric(run, "standby_share")).isCloseTo(708 / 720.0, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shifts={count: 1440, length: 2 min, warm-up: 360}",
        "shifts={count: 1440, length: 1 min, warm-up: 360, replan: true}",
        "shifts={count: 4, length: 12 h, warm-up: 1}"
      })
  void starvationDoesNotDependOnTheLengthOfAShift(String shifts) {
    JsonNode run = fault("starvation-hidden").json("run", "--set", shifts, "--replications", 1);

    // Three lots of 380 s at the aligner share each 1,420 s that a lot holds a port.
    assertThat(metric(run, "aligner_time_share/port_starvation"))
        .isCloseTo(1 - 3 * 380 / 1420.0, within(0.005));
  }

  @Test
  void theLoadOfAListIsThatOfTheSupplyInsideTheWindow() {
    JsonNode run = fault("load-counts-warm-up").json("run");

    assertThat(metric(run, "load")).isEqualTo(1.5);
    assertThat(warnings(run)).contains("overloaded");
  }

  @Test
  void aListThatEndsIsNotOverloaded() {
    JsonNode run = fault("one-late-lot").json("run");

    assertThat(metric(run, "list_done_min")).isEqualTo(61 * 25);
    assertThat(metric(run, "load")).isEqualTo(1);
    assertThat(warnings(run)).isEmpty();
  }

  @Test
  void lotsThatNeverStartAreCountedNamedAndLate() {
    JsonNode run = fault("stocker-hides-lots").json("run");

    assertThat(metric(run, "late_share")).isEqualTo(0.75);
    assertThat(run.get("lots").findValuesAsText("mean"))
        .containsExactly("40.0", "10.0", "0.0", "30.0", "30.0");
    assertThat(warnings(run)).contains("overloaded", "lots_never_planned");
    assertThat(run.get("warnings").toString()).contains("30 lots never start (L10, L11");
  }

  @Test
  void aRushNearTheEndOfAListIsNotCalledKeepingUp() {
    String rush =
        IntStream.range(0, 100)
            .mapToObj(i -> "L" + i + ",25,156 h\n")
            .collect(Collectors.joining());
    Path lots = Fabs.write(out, "rush.csv", "lot,wafers,release\n" + rush);
    Stepsim run =
        fault("load-counts-warm-up")
            .call("run", "--set", "lots.file=" + lots, "--set", "shifts={count: 14}");

    assertThat(run.words()).contains("with a growing backlog at an average load of 24.8%");
  }

  @Test
  void theLoadHasTheStopsOfTheLongRun() {
    FaultCase fault = fault("stop-outside-run");
    JsonNode run = fault.json("run");

    assertThat(metric(run, "load")).isCloseTo(27 * 25 / 720.0 * 7 / 6, within(1e-9));
    assertThat(warnings(run)).containsExactly("overloaded", "stop_not_met");
    assertThat(run.at("/validation/verdict").asText()).isEqualTo("undecided");

    Stepsim saturated = fault.callOn("auto.yaml", "run");
    assertThat(saturated.words())
        .contains("the capacity is about 51.4")
        .doesNotContain("at full capacity");
    assertThat(saturated.err()).contains("maintenance takes 0.0% of it, against 14.3%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maintenance={every: 7 d, first: 1 d, time: 24 h}           | false
          maintenance={every: 70 d, first: 1 d, time: 24 h}          | true
          maintenance={every-wafers: 20000, time: 24 h}              | true
          maintenance={every-wafers: 100, time: 5}                   | false
          maintenance=[{every-wafers: 100, time: 3}, {every-wafers: 200, time: 5}] | false
          failures={between: {normal: {mean: 30 d, sd: 1 d}}, repair: 2 d} | true
          """)
  void aStopThatTheWindowMisrepresentsIsNamed(String stop, boolean named) {
    JsonNode run =
        fault("stop-outside-run")
            .json(
                "run",
                "--set",
                "steppers.0={stages: [{name: x, time: 1, mask: true}]}",
                "--set",
                "steppers.0." + stop,
                "--replications",
                2);

    assertThat(warnings(run).contains("stop_not_met")).isEqualTo(named);
  }

  @Test
  void everyStudyOfShiftsAllowsForAStopThatItNeverMeets() {
    FaultCase fault = fault("stop-outside-run");
    JsonNode ports = fault.json("size-ports", "--ports", 4, "--replications", 1);
    JsonNode sweep = fault.json("sweep", "--factor", "steppers.0.ports=3,4", "--replications", 1);
    JsonNode validation = fault.call("validate", "--json").anyJson();

    assertThat(List.of(ports, sweep, validation))
        .allMatch(one -> warnings(one).contains("stop_not_met"));
    assertThat(List.of(ports, sweep))
        .allMatch(one -> one.at("/designs/0/demand").asText().equals("overloaded"));
    assertThat(validation.get("verdict").asText()).isEqualTo("undecided");
  }

  @Test
  void aCapacityAllowsForFailuresThatAreTooRareToHaveShown() {
    String tool =
        "steppers=[{failures: {between: {exponential: 900 d}, repair: 100 d}, stages: [{name: x,"
            + " time: 1, mask: true}]}]";

    assertThat(
            fault("stop-outside-run")
                .callOn("auto.yaml", "run", "--set", tool, "--set", "lots.wafers=1")
                .words())
        .contains("60.00 wafers an hour in the measured time", "the capacity is about 54.0");
  }

  @Test
  void aRunOfAFewMinutesIsNotSoldAsACapacity() {
    Stepsim run =
        fault("starvation-hidden").call("run", "--set", "shifts={count: 14, length: 1 min}");

    assertThat(run.words()).contains("0 wafers an hour in the measured time");
    assertThat(run.err()).contains("less than 20 times what one lot takes");
  }

  @Test
  void aStockerThatCannotMakeUpForAStopIsNotCalledKeepingUp() {
    // The stepper could take 28 lots a shift and gets 18, but at most 20 start on six days of
    // seven.
    Stepsim run =
        fault("stop-outside-run")
            .call("run", "--set", "lots.per-shift=18", "--set", "stocker.capacity=20");

    assertThat(run.words()).contains("the stocker may be too small for the supply at a load of 90");
  }

  @Test
  void hotIsAboveTheMostCommonPriority() {
    JsonNode run = fault("ordinary-lots-called-hot").json("run");

    assertThat(metric(run, "hot_cycle_time_min")).isEqualTo(25);
    assertThat(metric(run, "ordinary_cycle_time_min")).isEqualTo(100);
  }

  @Test
  void qualifyingLotsForEveryStepperChangesNothing() {
    Object[] shorter = {"--ports", 4, "--replications", 1, "--set", "shifts.count=700"};
    JsonNode tied = fault("qualified-capacity").json("size-ports", shorter);
    Object[] untied =
        Stream.concat(Stream.of(shorter), Stream.of("--set", "lots={per-hour: 14}")).toArray();

    assertThat(tied.get("designs"))
        .isEqualTo(fault("qualified-capacity").json("size-ports", untied).get("designs"));
    assertThat(tied.at("/designs/0/demand").asText()).isEqualTo("keeps_up");
  }

  /** A stepper takes a lot every 380 s. Where 80% are tied to one, the mix sets the pace. */
  @ParameterizedTest
  @CsvSource({"10%, 2", "80%, 1.25"})
  void aSaturatedFleetWithTiedLotsDeliversWhatItsMixAllows(String share, double steppers) {
    String lots = "lots={saturate: true, qualified: [{share: " + share + ", steppers: [1]}]}";
    JsonNode run =
        fault("qualified-capacity")
            .json(
                "run", "--set", lots, "--set", "steppers.0.ports=5", "--set", "shifts.warm-up=500");

    assertThat(metric(run, "lots_per_hour")).isCloseTo(steppers * 3600 / 380, withinPercentage(4));
  }

  @Test
  void theWaitForABoundaryIsAMeasureOfItsOwn() {
    JsonNode run = fault("boundary-wait").json("run");

    // A lot that arrives at random waits half a shift.
    assertThat(metric(run, "boundary_wait_min"))
        .isCloseTo(360, within(20.0))
        .isLessThan(metric(run, "cycle_time_min") - 6);
    assertThat(warnings(run)).containsExactly("waits_for_boundary");
    assertThat(warnings(fault("boundary-wait").json("run", "--set", "lots.per-shift=3"))).isEmpty();
  }

  @Test
  void thereIsNoRateOverNoTime() {
    FaultCase fault = fault("zero-time-rate");
    JsonNode run = fault.json("run", "--precision", "1%");

    assertThat(run.at("/metrics/wafers_per_hour").isNull()).isTrue();
    assertThat(metric(run, "list_done_min")).isZero();
    assertThat(fault.call("run").words())
        .contains("takes no time at all")
        .doesNotContain("an hour");
    assertThat(
            List.of(
                fault.call("sweep", "--factor", "steppers.0.ports=1,2"), fault.call("size-ports")))
        .allMatch(call -> call.status() == 2 && call.err().contains("take no time at all"));
  }

  @Test
  void aMissedPrecisionIsOneOfTheIntervalsShown() {
    JsonNode run =
        fault("precision-of-a-list").json("run", "--precision", "1%", "--max-replications", 20);
    double width =
        run.at("/metrics/cycle_time_min/high").asDouble() / metric(run, "cycle_time_min") - 1;

    String shown = BigDecimal.valueOf(100 * width).round(new MathContext(2)).toPlainString();
    assertThat(run.get("warnings").toString())
        .contains("an interval of +/-" + shown + "% of its mean. ");
    assertThat(
            fault("precision-of-a-list")
                .json("run", "--precision", "8%")
                .at("/precision/met")
                .asBoolean())
        .isTrue();
  }

  @Test
  void aSteadyLoadOfExactly100PercentIsNoOverload() {
    String tool =
        "steppers=[{load: 20, stages: [{name: x, time: 1, mask: true}, {name: y, chambers: 9, time:"
            + " 8}]}]";
    JsonNode run =
        fault("stop-outside-run")
            .json("run", "--set", tool, "--set", "lots={per-shift: 72, wafers: 10}");

    assertThat(metric(run, "load")).isEqualTo(1);
    assertThat(warnings(run)).isEmpty();
  }

  @Test
  void theRunsUnderDemandGetTheirOwnWarmUpAndThePrecision() {
    JsonNode design =
        fault("factor-named-like-a-metric")
            .json(
                "size-ports",
                "--ports",
                2,
                "--precision",
                "2%",
                "--set",
                "shifts={count: 20, warm-up: auto}")
            .at("/designs/0");

    // The first shift of a Poisson supply is idle, which no saturated pilot would find.
    assertThat(design.get("demand_warm_up").asInt()).isPositive();
    JsonNode time = design.get("cycle_time_min");
    assertThat(time.get("high").asDouble() / time.get("mean").asDouble()).isBetween(1.0, 1.02);
  }

  @Test
  void stopsThatOverlapAreCountedOnce() {
    FaultCase fault = fault("overlapping-calendars");

    // Seven hours are left on each of five days.
    assertThat(metric(fault.json("run", "--replications", 1), "availability"))
        .isCloseTo(35 / 168.0, within(1e-9));
    JsonNode check = Stepsim.call("check", fault.file("s.yaml"), "--json").json();
    assertThat(check.get("rough_capacity_wafers_per_hour").asDouble())
        .isCloseTo(60 * 35 / 168.0, within(1e-6));
  }

  @Test
  void aNarrowStopIsExpectedToLastAsLongAsItDoes() {
    JsonNode replay = fault("narrow-gamma").json("replay", "--shift", 2);

    assertThat(replay.get("predicted_makespan_min").asDouble()).isCloseTo(180 + 50, within(0.001));
  }

  private FaultCase fault(String name) {
    return new FaultCase(name, out.resolve(name));
  }
}
