package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.Performance;
import stepsim.testing.Fabs;
import stepsim.testing.Laws;
import stepsim.testing.RandomRun;
import stepsim.testing.Slow;

/** Laws on the time of the aligners in a saturated fleet. */
class CapacityLawsTest {

  @Test
  @Slow
  void starvationIsWhatUnlimitedPortsGainWhereTheAlignerSetsThePace() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).pacedByAligner();
          Performance unlimited =
              Fabs.run(scenario.copy().eachTool(tool -> tool.withPorts(Tool.UNLIMITED)).build())
                  .fleet();
          if (atWork(unlimited) < 0.98) {
            return false;
          }
          Performance limited = Fabs.run(scenario).fleet();
          double starved = limited.aligner(AlignerState.PORT_STARVATION).mean() / up(limited);
          assertThat(starved).isCloseTo(atWork(unlimited) - atWork(limited), within(0.03));
          return true;
        });
  }

  @Test
  void aSaturatedFleetHasWorkWhateverTheLengthOfAShift() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).saturated();
          // Unlimited ports are fed for the bottleneck, which may leave a faster aligner idle.
          List<Stepper> watched =
              scenario.fleet().steppers().stream()
                  .filter(
                      one ->
                          one.tool().ports() != Tool.UNLIMITED
                              && one.tool().maskStage().isPresent())
                  .toList();
          // Under dispatching, they also take each lot before it can wait for another stepper.
          boolean nothingWaits =
              scenario.dispatches()
                  && scenario.fleet().tools().stream()
                      .anyMatch(tool -> tool.ports() == Tool.UNLIMITED);
          if (watched.isEmpty() || nothingWaits || scenario.supply().tiesLotsIn(scenario.fleet())) {
            return false;
          }
          List<Performance> steppers = Fabs.run(scenario).steppers();
          for (Stepper stepper : watched) {
            assertThat(steppers.get(stepper.number() - 1).aligner(AlignerState.NO_WORK).mean())
                .isLessThan(0.01);
          }
          return true;
        });
  }

  /** Of its time up. */
  private static double atWork(Performance fleet) {
    return (fleet.aligner(AlignerState.EXPOSING).mean()
            + fleet.aligner(AlignerState.CHANGING_MASK).mean())
        / up(fleet);
  }

  private static double up(Performance fleet) {
    return 1 - fleet.alignerTime().getOrDefault(AlignerState.DOWN, Estimate.of(0)).mean();
  }
}
