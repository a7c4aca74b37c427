package stepsim.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PercentileTest {
  @Test
  void itIsTheLeastValueThatSoManyPercentDoNotExceed() {
    for (int count = 1; count <= 300; count++) {
      int size = count;
      double[] values = IntStream.range(0, size).mapToDouble(i -> size - i).toArray();
      for (int percent = 0; percent <= 100; percent++) {
        int rank = Math.max(1, (percent * size + 99) / 100);
        assertThat(Percentile.of(values, percent)).isEqualTo(rank);
      }
      assertThat(values[0]).as("the values keep their order").isEqualTo(size);
    }
  }
}
