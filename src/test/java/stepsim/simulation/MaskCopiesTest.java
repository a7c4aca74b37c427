package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.check.RoughCut;
import stepsim.analysis.shared.Effect;
import stepsim.model.Distribution;
import stepsim.model.MaskCopies;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.RandomEffects;
import stepsim.testing.RandomFab;
import stepsim.testing.Story;

/** Masks that exist only so often, on cases worked out by hand. */
class MaskCopiesTest {
  private static final String TWO_STEPPERS =
      """
      steppers: [{count: 2, ports: 1, stages: [{name: x, time: 4, mask: true}]}]
      masks: {copies: 1, move: 3}
      """;
  private static final String ONE_LOT_EACH = "lot,wafers,mask,steppers\nA,1,R,1\nB,1,R,2\n";

  @ParameterizedTest
  @ValueSource(strings = {"none", "fifo"})
  void aLotWaitsUntilItsMaskIsFreeAndHasCome(String dispatch) {
    RunResult result = Story.run(TWO_STEPPERS, ONE_LOT_EACH, "dispatch=" + dispatch);

    assertThat(Story.returns(result)).containsExactly("A 4", "B 11");
    Performance second = result.steppers().get(1);
    assertThat(second.aligner(AlignerState.WAITING_FOR_MASK).mean())
        .isCloseTo(7.0 / 11, within(1e-9));
    assertThat(second.aligner(AlignerState.PORT_STARVATION).mean()).isZero();
    assertThat(Story.measure(result, Measure.MASK_MOVE_LOT_SHARE)).isEqualTo(0.5);
  }

  @Test
  void theWaitForAMaskIsItsOwnCauseOfError() {
    Scenario scenario = Fabs.withLots(TWO_STEPPERS, ONE_LOT_EACH, "replications=1");

    assertThat(Effect.MASKS.isOnIn(scenario)).isTrue();
    assertThat(Fabs.run(scenario).validation().maxAbsoluteError()).hasValue(Fabs.minutes(7));
    assertThat(Fabs.run(Effect.only(scenario, Set.of())).validation().maxAbsoluteError())
        .hasValue(0L);
  }

  @Property(tries = 300, seed = "21")
  void aCopyForEveryStepperIsAsGoodAsNoLimit(@ForAll long seed) {
    Scenario plain = new RandomFab(seed).listed();
    Scenario free = seed % 2 == 0 ? plain : RandomEffects.dispatched(plain, seed);
    MaskCopies enough = new MaskCopies(free.fleet().size(), new Distribution.Fixed(Millis.HOUR));
    Scenario limited =
        free.copy().logistics(free.logistics().withMasks(Optional.of(enough))).build();

    assertThat(Fabs.run(limited).firstLots())
        .containsExactlyInAnyOrderElementsOf(Fabs.run(free).firstLots());
  }

  @Test
  void aStepperThatNeverGetsTheOnlyMaskIsWaitingForItAndTheFleetFallsBehind() {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                TWO_STEPPERS,
                "lots={per-shift: 240, wafers: 1, masks: 1}",
                "shifts={count: 3, warm-up: 1}",
                "dispatch=fifo",
                "replications=1"));

    assertThat(result.fleet().wafersPerHour().mean()).isCloseTo(15, within(1e-9));
    assertThat(result.steppers().get(1).aligner(AlignerState.WAITING_FOR_MASK).mean()).isEqualTo(1);
    assertThat(result.load().orElseThrow().share().mean()).isCloseTo(20.0 / 15, within(1e-9));
    assertThat(RoughCut.of(result.scenario()).capacity()).isCloseTo(15, within(1e-9));
  }

  /** With a mask each, the two steppers are done after four lots of 4 min. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "fifo", "ga-tabu"})
  void aSchedulerKeepsTheLotsOfAMaskTogether(String scheduler) {
    String lots = "lot,wafers,mask\nA,1,R\nB,1,R\nC,1,S\nD,1,S\nE,1,R\nF,1,R\nG,1,S\nH,1,S\n";

    RunResult result = Story.run(TWO_STEPPERS, lots, "scheduler=" + scheduler);

    assertThat(result.flow().finishedAfter().orElseThrow().mean()).isEqualTo(16);
  }
}
