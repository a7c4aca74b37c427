package stepsim.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepsim.study.Estimate;

class CrossingTest {
  @Test
  void withAnExactRiseTheIntervalIsThatOfTheStart() {
    // The start is -3 with a standard error of 1, and the rise is 4.
    Estimate position = Crossing.of(new double[] {-4, -2}, new double[] {0, 2}, 2).orElseThrow();

    assertThat(position)
        .isEqualTo(new Estimate(0.75, Optional.of(new Estimate.Interval(0.25, 1.25))));
  }

  @Test
  void withAnExactStartTheIntervalIsThatOfTheRiseTurnedOver() {
    // The rise is 4 with a standard error of 1, so it lies from 2 to 6.
    Estimate position = Crossing.of(new double[] {-3, -3}, new double[] {0, 2}, 2).orElseThrow();

    assertThat(position.interval()).contains(new Estimate.Interval(0.5, 1.5));
  }

  @Test
  void aRiseThatCouldBeChanceLeavesTheIntervalOpenAndAFallHasNoCrossing() {
    assertThat(
            Crossing.of(new double[] {-3, -3}, new double[] {0, 2}, 5)
                .orElseThrow()
                .relativeHalfWidth())
        .isInfinite();
    assertThat(Crossing.of(new double[] {1, 2}, new double[] {0, 1}, 2)).isEmpty();
  }
}
