package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.validate.ValidateResult;
import stepsim.analysis.validate.ValidateStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.study.AlignerState;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.testing.Fabs;
import stepsim.testing.Story;

/** Tiny stories of vehicles, the stocker, robots and control rules. */
class HandlingTest {
  private static final String PASSING =
      "steppers: [{chamber-order: arrival, stages: [{name: a, chambers: 2, time: 1}, {name: b,"
          + " time: 1, mask: true}]}]";
  private static final String SLOW_THEN_FAST = "lot,wafers,a\nS,1,9\nF,1,1\n";

  @Test
  void movesTakeTheirTurnAtTheOneVehicle() {
    String tool =
        "{steppers: [{load: 2, unload: 2, stages: [{name: x, time: 1}]}], transport: {vehicles:"
            + " 1}}";

    RunResult result = Story.run(tool, "lot,wafers\nA,1\nB,1\n");

    // In from 0 to 2 and from 2 to 4; out from 4 to 6 and from 6 to 8, after calls at 3 and 5.
    assertThat(Story.returns(result)).containsExactly("A 6", "B 8");
    assertThat(Story.measure(result, Measure.VEHICLE_UTILIZATION)).isEqualTo(1);
    assertThat(Story.measure(result, Measure.VEHICLE_WAIT_MIN)).isEqualTo((0 + 2 + 1 + 1) / 4.0);
  }

  @Test
  void aHaltedStepperDoesNotKeepItsVehicleFromTheOthers() {
    String fleet =
        """
        steppers:
          - {load: 4, maintenance: {every: 1 d, first: 1, time: 10}, stages: [{name: x, time: 1}]}
          - {load: 4, stages: [{name: x, time: 1}]}
        transport: {vehicles: 1}
        """;

    assertThat(Story.returns(Story.run(fleet, "lot,wafers,steppers\nA,1,1\nB,1,2\n")))
        .containsExactly("B 6", "A 15");
  }

  @Test
  void lotsWaitOutsideAFullStockerAndMissTheBoundary() {
    String tool = "{steppers: [{ports: 1, stages: [{name: x, time: 2}]}], stocker: {capacity: 2}}";

    RunResult result = Story.run(tool, "lot,wafers\nA,1\nB,1\nC,1\nD,1\n");

    // C gets in as A leaves at 0, and D as B leaves at 2.
    assertThat(Story.returns(result)).containsExactly("A 2", "B 4", "C 12", "D 14");
    assertThat(Story.measure(result, Measure.LOTS_KEPT_OUTSIDE)).isEqualTo(2);
    assertThat(Story.measure(result, Measure.LOTS_OUTSIDE)).isEqualTo(2.0 / 14);
    assertThat(result.flow().maxStockerLots()).isEqualTo(2);
    assertThat(RunReport.of(result).warnings())
        .extracting(ResultWarning::code)
        .contains("stocker_full");
  }

  @Test
  void oneRobotServesTwoStagesAndMovesEmptyInBetween() {
    String tool =
        """
        steppers:
          - buffers: 0
            robots: {stages: [a, b], move: 2, pick: 1, place: 1}
            stages: [{name: a, time: 10}, {name: b, time: 10}]
        """;

    // A transfer takes 4 min, or 6 if the robot must first come. A chamber is free after the pick.
    assertThat(Story.stays(tool, "lot,wafers\nA,2\n"))
        .containsExactly("A0 a 4-15", "A0 b 18-31", "A1 a 24-37", "A1 b 40-51");
    RunResult result = Story.run(tool, "lot,wafers\nA,2\n");
    assertThat(Story.returns(result)).containsExactly("A 54");
    assertThat(Story.measure(result, Measure.BUSIEST_ROBOT_UTILIZATION))
        .isEqualTo((3 * 4 + 3 * 6) / 54.0);
  }

  @Test
  void aBufferIsFilledByTheRobotOfTheStageBeforeIt() {
    String tool =
        """
        steppers:
          - robots: [{stages: a, move: 1}, {stages: b, move: 5}]
            stages: [{name: a, time: 10}, {name: b, time: 10, buffer: 1}]
        """;

    // The second robot first comes from the dock.
    assertThat(Story.stays(tool, "lot,wafers\nA,1\n"))
        .containsExactly("A0 a 1-11", "A0 b 12-17", "A0 b 22-32");
  }

  @Test
  void byArrivalAFastWaferTakesTheChamberThatWasMeantForASlowOne() {
    assertThat(Story.stays(PASSING, SLOW_THEN_FAST)).contains("F0 b 1-2", "S0 b 9-10");
  }

  @Test
  void byArrivalAWrongGuessOfTheMaskCostsAChange() {
    RunResult result = Story.run(PASSING, SLOW_THEN_FAST, "steppers.0.mask-change=2");

    // The mask of S from 0 to 2, that of F until 4, and that of S again from 5 to 7.
    assertThat(Story.returns(result)).containsExactly("F 5", "S 10");
    assertThat(result.fleet().aligner(AlignerState.CHANGING_MASK).mean())
        .isCloseTo(0.6, within(1e-12));
  }

  @Test
  void aLateMaskChangeWaitsForTheFirstWafer() {
    String tool =
        "steppers: [{load: 3, mask-change: 5, mask-change-starts: on-arrival, stages: [{name: x,"
            + " time: 1, mask: true}]}]";

    assertThat(Story.stays(tool, "lot,wafers,mask\nA,2,R\nB,1,R\nC,1,\n"))
        .containsExactly("A0 x 8-9", "A1 x 9-10", "B0 x 10-11", "C0 x 16-17");
  }

  @ParameterizedTest
  @ValueSource(strings = {"load", "unload", "mask-change"})
  void aRandomTimeIsDrawnPerLotAndPlannedAtItsMean(String key) {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: x, time: 1, mask: true}]}]",
            "lot,wafers\nA,1\n",
            "steppers.0." + key + "={empirical: [2, 6]}",
            "replications=30");

    ValidateResult result =
        ValidateStudy.ofPlan(
            scenario, Fabs.inListOrder(scenario), Map.of(), TaskRunner.onThreads(1));

    assertThat(
            Set.copyOf(
                result.shifts().stream().map(shift -> shift.makespans().orElseThrow()).toList()))
        .containsExactlyInAnyOrder(
            new ShiftResult.Makespans(Fabs.minutes(5), Fabs.minutes(3)),
            new ShiftResult.Makespans(Fabs.minutes(5), Fabs.minutes(7)));
  }
}
