package stepsim.scheduler.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;
import stepsim.testing.Story;

class LookAheadTest {
  private static final String TRACK =
      """
      steppers: [{ports: 2, track-setup: 30, stages: [{name: coat, time: 1}, {name: x, time: 1, mask: true}]}]
      dispatch: auto
      """;

  @Test
  void itRunsTheLotsOfAFamilyTogether() {
    RunResult result =
        Story.run(TRACK, "lot,wafers,setup\nA,1,F\nB,1,G\nC,1,F\nD,1,G\nE,1,F\nF,1,G\n");

    // Six lots through the coater, one set-up, and the last exposure.
    assertThat(result.flow().finishedAfter().orElseThrow().mean()).isEqualTo(6 + 30 + 1);
  }

  @Test
  void itPutsNoLotOffForEver() {
    String others =
        IntStream.range(0, 300).mapToObj(i -> "L" + i + ",1,F\n").collect(Collectors.joining());

    RunResult result = Story.run(TRACK, "lot,wafers,setup\nfirst,1,F\nodd,1,G\n" + others);

    assertThat(result.firstLots())
        .filteredOn(lot -> lot.lot().name().equals("odd"))
        .singleElement()
        .satisfies(lot -> assertThat(lot.position()).isBetween(10, 66));
  }

  /** At 20, stepper 1 holds as few wafers and has the lower number, but it would need a set-up. */
  @Test
  void itGivesALotToTheStepperThatIsSetUpForIt() {
    RunResult result =
        Story.run(
            TRACK, "lot,wafers,setup,release\nA,1,F,0\nB,1,G,0\nC,1,G,20\n", "steppers.0.count=2");

    assertThat(Story.returns(result)).contains("C 22");
  }

  @Test
  @Slow
  void onThePapersToolAtLowYieldItDeliversFivePercentMoreThanFifo() {
    assertThat(capacity("auto") / capacity("fifo")).isGreaterThan(1.05);
  }

  @Test
  void portStarvationUnderFifoIsWhatItIsUnderAPlanInTheSameOrder() {
    String[] settings = {
      "steppers.0.count=1",
      "lots={per-shift: 200, yield: 15%}",
      "shifts={count: 3, warm-up: 1}",
      "replications=1",
      "scheduler=fifo",
      "noise=0",
      "steppers.0.mask-change=0"
    };
    Scenario planned = Fabs.baseline(settings);

    double underPlan = starvation(planned);

    assertThat(underPlan).isGreaterThan(0.1);
    assertThat(starvation(planned.copy().dispatch(Optional.of("fifo")).build()))
        .isCloseTo(underPlan, within(1e-9));
  }

  /** Run together, the lots need hardly a set-up, so the fleet could take about 60 an hour. */
  @Test
  @Slow
  void aRuleThatSavesSetUpsOnceLotsQueueIsNotTakenToBeAtItsLimit() {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                """
                steppers: [{ports: 2, track-setup: 4, stages: [{name: coat, time: 1}, {name: x, time: 1, mask: true}]}]
                lots: {per-hour: 30, wafers: 1, setups: 2}
                shifts: {count: 3, warm-up: 1}
                dispatch: auto
                replications: 3
                """));

    assertThat(result.fleet().aligner(AlignerState.NO_WORK).mean()).isLessThan(0.1);
    assertThat(result.load().orElseThrow().share().mean()).isBetween(0.5, 0.6);
  }

  private static double starvation(Scenario scenario) {
    return Fabs.run(scenario).fleet().aligner(AlignerState.PORT_STARVATION).mean();
  }

  private static double capacity(String rule) {
    return Fabs.run(Fabs.baseline("lots={saturate: true, yield: 15%}", "dispatch=" + rule))
        .fleet()
        .wafersPerHour()
        .mean();
  }
}
