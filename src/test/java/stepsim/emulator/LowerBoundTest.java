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

  private static long bound(String fleet, int lots, String qualified) {
    String rows =
        IntStream.range(0, lots)
            .mapToObj(lot -> "L" + lot + ",1," + qualified + "\n")
            .collect(Collectors.joining());
    Scenario scenario = Fabs.withLots("steppers: " + fleet, "lot,wafers,steppers\n" + rows);
    return LowerBound.of(
        new Emulator(FabState.empty(scenario.fleet()), Fabs.lots(scenario), EmulatorMode.TOOL));
  }
}
