package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Plans and claims whose verdict must not rest on a rule or an omission that nobody asked for. */
class PlanFaultsTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"before-release.csv, 700", "late.csv, -87.5"})
  void aClaimIsJudgedOnTheTimeSinceItsLotCouldStart(String plan, double errorPercent) {
    FaultCase fault = fault("impossible-claims");
    Stepsim call = fault.call("validate", "--plan", fault.file(plan), "--json");

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.anyJson().get("lots").findValuesAsText("verdict"))
        .containsExactly("pass", "fail");
    assertThat(call.anyJson().at("/lots/1/error_percent/mean").asDouble()).isEqualTo(errorPercent);
  }

  @Test
  void aLateReleaseDoesNotDiluteTheEmulatorsError() {
    Path plan = Fabs.write(out, "plan.csv", "stepper,lot\n1,A\n1,B\n");
    String stop = "steppers.0.maintenance={every-wafers: 35, time: 25}";
    JsonNode result =
        fault("impossible-claims")
            .call("validate", "--plan", plan, "--set", stop, "--json")
            .anyJson();

    assertThat(result.at("/error_percent/mean").asDouble()).isEqualTo(100);
    assertThat(result.get("verdict").asText()).isEqualTo("fail");
  }

  @Test
  void aStepperThatIsDownAtTheStartIsKnownToEveryCommand() throws IOException {
    FaultCase fault = fault("down-from-the-start");
    JsonNode schedule = fault.json("schedule");

    assertThat(schedule.get("makespan_min").asDouble()).isEqualTo(50);
    assertThat(schedule.get("optimal").asBoolean()).isTrue();
    assertThat(schedule.get("lots").findValuesAsText("stepper")).containsOnly("2");

    Path plan = Fabs.write(out, "plan.csv", "stepper,lot\n1,A\n2,B\n");
    JsonNode emulated = fault.json("emulate", "--plan", plan, "--trace");
    assertThat(emulated.get("makespan_min").asDouble()).isEqualTo(480 + 25);
    assertThat(Files.readString(fault.out().resolve("trace.csv"))).contains("505.0,returned");
    assertThat(fault.json("simulate", "--plan", plan).get("lots")).isEqualTo(emulated.get("lots"));
    assertThat(fault.json("validate", "--plan", plan).at("/error_percent/mean").asDouble())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maintenance={every-wafers: 10, time: 8 h}",
        "failures={between: 10, repair: 8 h}"
      })
  void aPlanThatAStopWillUpsetIsNotCalledOptimal(String stop) {
    JsonNode schedule =
        fault("down-from-the-start").json("schedule", "--set", "steppers.1." + stop);

    assertThat(schedule.get("optimal").asBoolean()).isFalse();
    assertThat(warnings(schedule)).contains("stop_in_plan");
  }

  @Test
  void optimalSaysWhatItRestsOn() {
    Stepsim call = fault("late-hot-lot").call("schedule", "--set", "rework=10%");

    assertThat(call.words())
        .contains("optimal by the emulator's times: no plan that keeps the priorities");
    assertThat(call.err()).contains("leave out the effects of rework");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fifo", "ga-tabu", "sa"})
  void noLotWaitsForAHotterOneThatHasNotBeenReleased(String scheduler) {
    JsonNode schedule = fault("late-hot-lot").json("schedule", "--scheduler", scheduler);

    assertThat(schedule.get("makespan_min").asDouble()).isEqualTo(65);
    assertThat(schedule.get("optimal").asBoolean()).isTrue();
  }

  @Test
  @Slow
  void hotLotsAreFasterHoweverOftenTheOthersWereReplanned() {
    JsonNode run =
        fault("hot-lots-frozen")
            .json(
                "run",
                "--set",
                "shifts.count=4320",
                "--set",
                "lots.per-hour=27",
                "--replications",
                1);

    // A lot alone takes 24 min, and a hot one then waits for one port and the lots on the others.
    assertThat(metric(run, "hot_cycle_time_min"))
        .isLessThan(0.75 * metric(run, "ordinary_cycle_time_min"));
  }

  private FaultCase fault(String name) {
    return new FaultCase(name, out.resolve(name));
  }
}
