package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.Scenario;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Fleets whose capacity follows by hand, under rules that make it hard to measure. */
@Slow
class LoadFaultsTest {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fifo", "shortest", "edd", "same-mask", "same-setup"})
  void anOverloadIsSeenThoughTheRuleLeavesTheLongLotsInStock(String rule) {
    JsonNode run =
        fault("overload-called-keeping-up")
            .json("run", "--set", "dispatch=" + rule, "--replications", 2);

    // Two aligners pass 12 lots of 10 min an hour, and 13 arrive.
    assertThat(metric(run, "load")).isCloseTo(13 / 12.0, within(0.01));
    assertThat(warnings(run)).contains("overloaded");
    assertThat(run.get("demand").asText()).isEqualTo("overloaded");
    assertThat(run.get("limit").asText()).isEqualTo("the aligners");
  }

  @Test
  void thePapersToolIsOverloadedUnderTheObjectiveCycleTimeToo() {
    Scenario scenario =
        Fabs.baseline(
            "dispatch=auto",
            "lots.per-hour=14.6",
            "scheduler.objective=cycle-time",
            "replications=2",
            "shifts.count=4");

    assertThat(Fabs.run(scenario).load().orElseThrow().standing())
        .isEqualTo(SupplyLoad.Standing.OVERLOADED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dispatch=shortest", "dispatch=fifo"})
  void noRulePassesWhatTheAlignersAllow(String rule) {
    JsonNode run =
        fault("capacity-above-physical-limit").json("run", "--set", rule, "--replications", 20);

    assertThat(metric(run, "wafers_per_hour")).isCloseTo(60, within(1.2));
  }

  @Test
  void takingShortLotsFirstGainsNoCapacity() {
    Stepsim compared =
        fault("capacity-above-physical-limit").call("compare", "--dispatch", "shortest", "--json");

    assertThat(compared.json().at("/designs/1/throughput_change_percent/mean").doubleValue())
        .isCloseTo(0, within(2.0))
        .isNotZero();
  }

  @Test
  void steppersThatStopDoNotSlowAFleetWhoseVehicleSetsThePace() {
    FaultCase fault = fault("stops-scale-vehicle-limit");
    JsonNode run = fault.json("run", "--set", "dispatch=same-mask");
    JsonNode designs = fault.json("size-ports", "--ports", "2..3").get("designs");

    // The vehicle takes 8 min for a lot of 5 wafers, and 6.6 lots arrive in an hour.
    assertThat(metric(run, "load")).isCloseTo(0.88, within(0.01));
    assertThat(run.get("limit").asText()).isEqualTo("the vehicle");
    assertThat(designs).hasSize(2);
    for (JsonNode design : designs) {
      assertThat(design.at("/wafers_per_hour/mean").asDouble()).isCloseTo(37.5, within(0.4));
      assertThat(design.get("demand").asText()).isEqualTo("keeps_up");
    }
  }

  @Test
  void aRuleThatGainsWithTheQueueKeepsUpWithALongOne() {
    Stepsim run =
        fault("same-mask-false-overload").call("run", "--set", "shifts={count: 30, warm-up: 10}");

    assertThat(run.words())
        .contains("keeping up with the supply", "but only with a long queue")
        .doesNotContain("falling behind");
  }

  @Test
  void sizePortsAgreesWithRunWhereTheRuleGainsWithTheQueue() {
    JsonNode study =
        fault("same-mask-false-overload")
            .json(
                "size-ports",
                "--ports",
                "3",
                "--set",
                "shifts={count: 200, length: 1 h, warm-up: 40}",
                "--set",
                "lots.per-hour=9",
                "--replications",
                4);

    assertThat(study.at("/designs/0/demand").asText()).isEqualTo("keeps_up");
    assertThat(warnings(study)).contains("long_queue");
  }

  @Test
  void aListWhoseLotsComeFasterThanTheyAreServedIsOverloaded() {
    FaultCase fault = fault("overloaded-list-no-warning");
    JsonNode run = fault.json("run");
    JsonNode designs = fault.json("sweep", "--factor", "steppers.0.count=1,2").get("designs");

    // A lot of 25 min arrives every 20 min.
    assertThat(metric(run, "load")).isCloseTo(1.25, within(0.005));
    assertThat(warnings(run)).contains("overloaded");
    assertThat(designs.findValuesAsText("demand")).containsExactly("overloaded", "keeps_up");
  }

  @Test
  void checkCountsASetUpThatHoldsTheOnlyPort() {
    JsonNode check = fault("check-omits-setup").json("check");

    // A lot holds the port for 1 + 0.5 + 25 * 2.4 + 1 min. In 80 lots of 81, it also waits for the
    // 14 min of the set-up that its load does not cover.
    double minutes = 62.5 + 14 * 80 / 81.0;
    assertThat(check.get("rough_capacity_wafers_per_hour").asDouble())
        .isCloseTo(25 * 60 / minutes, within(0.01));
    assertThat(check.get("rough_load").asDouble()).isCloseTo(0.85 * minutes / 60, within(0.001));
    assertThat(check.get("limit").asText()).isEqualTo("the ports");
  }

  @Test
  void checkKnowsThatFifoDoesNotGroupMasks() {
    FaultCase fault = fault("check-groups-masks");
    JsonNode check = fault.json("check");

    // Every second lot of 1 min needs a change of 10 min.
    assertThat(check.get("rough_capacity_wafers_per_hour").asDouble()).isCloseTo(10, within(1e-6));
    assertThat(check.get("rough_load").asDouble()).isCloseTo(200 / 120.0, within(0.001));
    assertThat(check.get("left_out")).isEmpty();
    assertThat(fault.call("check").words())
        .contains("The fleet cannot keep up under this scheduler.");
  }

  @Test
  void checkSaysThatASearchMaySaveChangeovers() {
    JsonNode check = fault("check-groups-masks").json("check", "--set", "scheduler=auto");

    assertThat(check.get("left_out").toString()).contains("changeovers");
    assertThat(check.get("rough_load").asDouble()).isLessThan(0.35);
  }

  private FaultCase fault(String name) {
    return new FaultCase(name, out);
  }
}
