package stepsim.analysis.calibrate.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedTimesTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 300})
  void aCountDoesNotDependOnWhatWasAskedBefore(int size) {
    Random random = new Random(size);
    long[] times = random.longs(size, 0, 100).toArray();
    SortedTimes sorted = SortedTimes.of(LongStream.of(times));

    for (long asked : random.longs(500, -5, 105).toArray()) {
      assertThat(sorted.countUpTo((double) asked))
          .isEqualTo(LongStream.of(times).filter(time -> time <= asked).count());
    }
  }
}
