package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** Worked examples on which the bound is the optimum. OptimalityTest shows that it is a bound. */
class LowerBoundTest {
  @Test
  void theSecondLotWaitsAtTheStart() {
    // Each port makes four rounds of 12 min, and the second runs 2 min behind the first.
    assertThat(bound("[{ports: 2, load: 10, stages: [{name: x, time: 2, mask: true}]}]", 8, ""))
        .isEqualTo(Fabs.minutes(50));
  }

  @Test
  void aLotLeftOverCostsAWholeRound() {
    // Nine lots on four ports: one port makes three rounds of 10 min.
    assertThat(bound("[{ports: 4, stages: [{name: x, time: 10, chambers: 4}]}]", 9, ""))
        .isEqualTo(Fabs.minutes(30));
  }

  @Test
  void unlikeSteppersShareTheWorkByTheirSpeeds() {
    // 30 lots of 1 min on the one, and 10 of 3 min on the other.
    String fleet = "[{stages: [{name: x, time: 1}]}, {stages: [{name: x, time: 3}]}]";

    assertThat(bound(fleet, 40, "")).isEqualTo(Fabs.minutes(30));
  }

  @Test
  void anIdleStepperIsNoHelpToLotsThatMayNotUseIt() {
    assertThat(bound("[{count: 3, stages: [{name: x, time: 1}]}]", 40, "1 3"))
        .isEqualTo(Fabs.minutes(20));
  }

  @Test
  void aStepperMustMountEachMaskOfTheLotsThatAreTiedToIt() {
    // Stepper 1 has six lots of 1 min, and three changes of 2 min.
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{count: 2, mask-change: 2, stages: [{name: x, time: 1, mask: true}]}]",
            "lot,wafers,mask,steppers\n"
                + "A,1,a,1\n"
                + "B,1,b,1\n"
                + "C,1,c,1\n"
                + "D,1,a,1\n"
                + "E,1,b,1\n"
                + "F,1,c,1\n"
                + "G,1,d,2\n");

    assertThat(bound(scenario)).isEqualTo(Fabs.minutes(12));
  }

  private static long bound(String fleet, int lots, String qualified) {
    String rows =
        IntStream.range(0, lots)
            .mapToObj(lot -> "L" + lot + ",1," + qualified + "\n")
            .collect(Collectors.joining());
    return bound(Fabs.withLots("steppers: " + fleet, "lot,wafers,steppers\n" + rows));
  }

  private static long bound(Scenario scenario) {
    return LowerBound.of(
        new Emulator(FabState.empty(scenario.fleet()), Fabs.lots(scenario), EmulatorMode.TOOL));
  }
}
