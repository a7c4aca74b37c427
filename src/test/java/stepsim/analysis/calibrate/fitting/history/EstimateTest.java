package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EstimateTest {
  private static final Sum X = Sum.of(0);
  private static final Sum Y = Sum.of(1);

  @Test
  void aStraightLineHasTheTextbookSlopeAndError() {
    // For the points (1, 1), (2, 3) and (3, 2), the line is 1 + x / 2, and the squares of x about
    // its mean add up to 2.
    Estimate line =
        Estimate.of(
            List.of(
                new Equation(X.plus(Y), 1),
                new Equation(X.plus(Y.times(2)), 3),
                new Equation(X.plus(Y.times(3)), 2)),
            new double[2]);

    assertThat(line.values()).containsExactly(new double[] {1, 0.5}, within(1e-4));
    assertThat(line.standardError(Y, 3)).isCloseTo(3 / Math.sqrt(2), within(1e-4));
  }

  @Test
  void aSumCanBeShownWhileItsPartsAreOpen() {
    Estimate estimate = Estimate.of(List.of(new Equation(X.plus(Y), 10)), new double[2]);

    assertThat(estimate.standardError(X.plus(Y), 1)).isCloseTo(1, within(1e-3));
    assertThat(estimate.standardError(X, 1)).isInfinite();
    assertThat(estimate.given(new Equation(X, 3)).valueOf(Y)).isCloseTo(7, within(1e-3));
  }

  @Test
  void twoUnknownsThatAreMadeEqualGetTheMeanOfAllTheirEquations() {
    Estimate pooled =
        Estimate.of(
                List.of(new Equation(X, 1), new Equation(X, 3), new Equation(Y, 8)), new double[2])
            .given(new Equation(X.minus(Y), 0));

    assertThat(pooled.values()).containsExactly(new double[] {4, 4}, within(1e-4));
    assertThat(pooled.standardError(X, 1)).isCloseTo(1 / Math.sqrt(3), within(1e-4));
  }
}
