package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.PlanResult;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;

/** Skipped stages, in cases that were worked out by hand. All times are in minutes. */
class SkipsTest {
  private static final String LINE =
      """
      steppers:
        - load: 0
          unload: 0
          stages:
            - {name: coat, time: 2}
            - {name: bake, time: 10}
            - {name: expose, time: 1, mask: true}
            - {name: develop, time: 3}
      layers:
        - {name: full}
        - {name: unbaked, skips: [bake]}
        - {name: instant, times: {develop: 0}}
        - {name: undeveloped, skips: [develop]}
        - {name: bare, skips: [coat, bake]}
        - {name: uncoated, skips: [coat]}
      """;

  @Test
  void aTimeOfZeroNeedsAChamberButASkipDoesNot() {
    String quickBake = "steppers.0.stages.bake.time=0";

    // A is developed from 3 to 6, and B is exposed from 4 to 5.
    assertThat(returns("A,1,full\nB,1,instant", quickBake)).containsExactly(6.0, 6.0);
    assertThat(returns("A,1,full\nB,1,undeveloped", quickBake)).containsExactly(6.0, 5.0);
  }

  @Test
  void aWaferThatSkipsAheadWaitsForItsTurn() {
    // B is coated by 4, but A has the aligner first, from 12 to 13, and the developer until 16.
    assertThat(returns("A,1,full\nB,1,unbaked")).containsExactly(16.0, 19.0);
  }

  @Test
  void itWaitsInTheChamberWhereItFinishedIfThereIsNoBuffer() {
    String lots = "A,1,full\nB,1,unbaked\nC,1,full";

    // With buffers, C is coated by 6 and baked from 12 to 22.
    assertThat(returns(lots)).containsExactly(16.0, 19.0, 26.0);
    // Without, B holds the coater until 13, so C is baked from 15 to 25.
    assertThat(returns(lots, "steppers.0.buffers=0")).containsExactly(16.0, 19.0, 29.0);
  }

  @Test
  void aSetUpWaitsForTheLastStageOfTheTrackThatAWaferVisits() {
    // A leaves the coater at 2, so the set-up ends at 7, and B then takes 16.
    assertThat(returnsWithSetUps("A,1,unbaked,x\nB,1,full,y")).containsExactly(6.0, 23.0);
  }

  @Test
  void aLotThatSkipsTheFirstStageStillWaitsForItsSetUp() {
    // A leaves the bake at 12, so the set-up ends at 17, and B then takes 14.
    assertThat(returnsWithSetUps("A,1,full,x\nB,1,uncoated,y")).containsExactly(16.0, 31.0);
  }

  @Test
  void aWaferThatSkipsTheWholeTrackHasLeftItWhenItLeavesItsCarrier() {
    String lots = "A,3,bare,x\nB,1,full,y";

    // A's wafers go into the aligner's buffer at once, so the set-up ends at 5.
    assertThat(returnsWithSetUps(lots)).containsExactly(10.0, 21.0);
    // Without buffers, the third wafer enters the aligner at 4, so the set-up ends at 9.
    assertThat(returnsWithSetUps(lots, "steppers.0.buffers=0")).containsExactly(10.0, 25.0);
  }

  @Test
  void thousandsOfDockedLotsMaySkipTheWholeTrackAfterOneSetUp() {
    StringBuilder lots = new StringBuilder("A,1,full,x");
    for (int lot = 0; lot < 5000; lot++) {
      lots.append("\nB").append(lot).append(",1,bare,y");
    }

    // The set-up ends at 17. From 18 on, the developer finishes a wafer every 3 min.
    assertThat(returnsWithSetUps(lots.toString(), "steppers.0.ports=unlimited"))
        .last()
        .isEqualTo(18 + 3 * 5000.0);
  }

  @Test
  void aRobotCarriesAWaferOnlyToTheStagesThatItVisits() {
    String robot = "steppers.0.robots=[{stages: [coat, bake, expose, develop], move: 1}]";

    // The robot always stands where it picks. It moves into each stage, and back to the carrier.
    assertThat(returnsOf(simulate("A,1,full", robot))).containsExactly(16.0 + 5);
    assertThat(returnsOf(simulate("A,1,bare", robot))).containsExactly(4.0 + 3);
    assertThat(returnsOf(simulate("A,1,undeveloped", robot))).containsExactly(13.0 + 4);
  }

  @Test
  void aBufferIsFilledByTheRobotOfTheStageThatTheWaferComesFrom() {
    String robot = "steppers.0.robots=[{stages: [coat], move: 1}]";

    assertThat(returnsOf(simulate("A,1,unbaked", robot, "steppers.0.buffers=1")))
        .containsExactly(6.0 + 2);
  }

  @Test
  void aPortIsBlamedOnlyForWhatTheVisitedStagesCouldHaveSaved() {
    // A is exposed from 12 to 13, and frees the port at 16. With a port, B would follow at 13.
    PlanResult bare = simulate("A,1,full\nB,1,bare", "steppers.0.ports=1");
    // This B is exposed at 28, but the bake was not free before 12, so a port saves only 6.
    PlanResult full = simulate("A,1,full\nB,1,full", "steppers.0.ports=1");

    assertThat(bare.alignerTime(AlignerState.PORT_STARVATION)).isEqualTo(3.0 * Millis.MINUTE);
    assertThat(full.alignerTime(AlignerState.PORT_STARVATION)).isEqualTo(6.0 * Millis.MINUTE);
  }

  @Test
  void aSaturatedStepperIsFedForTheLayersThatItMayRun() {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                """
                steppers:
                  - count: 2
                    ports: unlimited
                    load: 0
                    unload: 0
                    stages: [{name: bake, time: 4}, {name: expose, time: 1, mask: true}]
                layers:
                  - {name: baked, share: 1, steppers: [1]}
                  - {name: bare, share: 1, steppers: [2], skips: [bake]}
                lots: {saturate: true, wafers: 5}
                scheduler: fifo
                replications: 2
                """));

    // The bake lets stepper 1 finish a lot in 20 min.
    assertThat(result.steppers().get(0).lotsPerHour().mean()).isBetween(2.95, 3.05);
  }

  @Test
  void aStepperCannotBeSaturatedIfItsOwnLayersTakeNoTime() {
    String scenario =
        """
        steppers: [{count: 2, stages: [{name: bake, time: 4}, {name: expose, time: 0, mask: true}]}]
        layers: [{name: baked, steppers: [1]}, {name: bare, steppers: [2], skips: [bake]}]
        lots: {saturate: true}
        """;

    assertThatThrownBy(() -> Fabs.scenario(scenario))
        .hasMessageContaining("no stage of stepper 2 takes any time");
  }

  private static List<Double> returns(String lots, String... settings) {
    return inBothEngines(Fabs.withLots(LINE, "lot,wafers,layer\n" + lots, settings));
  }

  private static List<Double> returnsWithSetUps(String lots, String... settings) {
    String line = LINE.replace("unload: 0", "unload: 0\n    track-setup: 5");
    return inBothEngines(Fabs.withLots(line, "lot,wafers,layer,setup\n" + lots, settings));
  }

  private static List<Double> inBothEngines(Scenario scenario) {
    List<Double> simulated = returnsOf(PlanStudy.simulate(scenario, Fabs.inListOrder(scenario)));
    assertThat(returnsOf(PlanStudy.emulate(scenario, Fabs.inListOrder(scenario))))
        .isEqualTo(simulated);
    return simulated;
  }

  private static PlanResult simulate(String lots, String... settings) {
    Scenario scenario = Fabs.withLots(LINE, "lot,wafers,layer\n" + lots, settings);
    return PlanStudy.simulate(scenario, Fabs.inListOrder(scenario));
  }

  private static List<Double> returnsOf(PlanResult result) {
    return result.lots().stream().map(lot -> Millis.toMinutes((double) lot.returned())).toList();
  }
}
