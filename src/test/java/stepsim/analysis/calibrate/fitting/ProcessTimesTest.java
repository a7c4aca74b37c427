package stepsim.analysis.calibrate.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import stepsim.measure.statistics.Robust;

class ProcessTimesTest {
  /**
   * Of four, one took 30. The other three share the rest, and the blocked one hands its share down.
   */
  @Test
  void aBlockedStayHandsItsWeightToTheShorterTimes() {
    ProcessTimes times =
        new ProcessTimes(new double[] {10, 20, 30}, List.of(new ProcessTimes.Blocked(25, 25)), 0);

    assertThat(times.mean()).isCloseTo(30 / 4.0 + 20 * 3 / 8.0 + 10 * 3 / 8.0, within(1e-9));
  }

  @Test
  void theMeanIsRightWhereMostShortProcessesAreHidden() {
    Random random = new Random(1958);
    DoubleStream.Builder exact = DoubleStream.builder();
    DoubleStream.Builder blocked = DoubleStream.builder();
    for (int wafer = 0; wafer < 20_000; wafer++) {
      double process = 60 + 40 * random.nextDouble();
      double room = 50 + 50 * random.nextDouble();
      (process > room ? exact : blocked).add(Math.max(process, room));
    }
    double[] seen = exact.build().toArray();

    assertThat(Robust.mean(seen)).isGreaterThan(84);
    assertThat(
            new ProcessTimes(
                    seen,
                    blocked.build().mapToObj(room -> new ProcessTimes.Blocked(room, room)).toList(),
                    0)
                .mean())
        .isCloseTo(80, within(0.4));
  }
}
