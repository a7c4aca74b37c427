package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.StopCalendar;
import stepsim.model.TrackState;
import stepsim.model.WaferState;
import stepsim.testing.Fabs;

/** A port is 2 min away, coating takes 5, a mask change 10 and exposure 3. */
class MidWorkTest {
  private static final String TOOL =
      """
      steppers:
        - {ports: 2, load: 2, unload: 2, mask-change: 10, buffers: 0, stages: [
            {name: coat, time: 5}, {name: aligner, time: 3, mask: true}]}
      """;

  private final Scenario scenario = Fabs.withLots(TOOL, "lot,wafers,mask\nold,1,R\nnew,1,R\n");
  private final Stepper stepper = scenario.fleet().steppers().get(0);
  private final Lot old = Fabs.lots(scenario).get(0);
  private final Lot next = Fabs.lots(scenario).get(1);

  @ParameterizedTest
  @CsvSource({"1, 14", "4, 12", "60, 12"})
  void whatRemainsOfAProcessIsItsPlannedTimeLessTheElapsedAndAtLeastZero(
      int elapsed, int returned) {
    WaferState coating = new WaferState(0, WaferState.Step.PROCESSING, Fabs.minutes(elapsed));

    // The new wafer starts when it is docked and the coater is free, then needs 5 + 3 + 2.
    assertThat(returnOfNext(coating, OptionalLong.empty(), EmulatorMode.TOOL))
        .isEqualTo(Fabs.minutes(returned));
  }

  @Test
  void aMaskChangeUnderWayHoldsABlockedWaferInItsChamber() {
    WaferState blocked = new WaferState(0, WaferState.Step.BLOCKED, 0);
    OptionalLong threeOfTen = OptionalLong.of(Fabs.minutes(3));

    // The coater is free at 7, the new wafer coated at 12 and exposed at 15.
    assertThat(returnOfNext(blocked, threeOfTen, EmulatorMode.TOOL)).isEqualTo(Fabs.minutes(17));
    // With the paper's endless buffers it is coated by 7, and exposed from 10 to 13.
    assertThat(returnOfNext(blocked, threeOfTen, EmulatorMode.PAPER)).isEqualTo(Fabs.minutes(15));
  }

  private long returnOfNext(WaferState wafer, OptionalLong maskChange, EmulatorMode mode) {
    LotOnPort onPort =
        new LotOnPort(old, LotOnPort.Phase.DOCKED, LotOnPort.Leg.DIRECT, 0, List.of(wafer));
    StepperState state =
        new StepperState(
            stepper,
            Optional.of(old.mask()),
            maskChange,
            TrackState.NEW,
            List.of(onPort),
            List.of(),
            List.of(),
            List.of(),
            StopCalendar.EMPTY);
    Emulator emulator = new Emulator(new FabState(Millis.DAY, List.of(state)), List.of(next), mode);
    return emulator.timetable(new Plan(List.of(new Plan.Assignment(1, "new")))).get(0).returned();
  }
}
