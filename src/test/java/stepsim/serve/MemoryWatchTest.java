package stepsim.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class MemoryWatchTest {
  private final Semaphore studies = new Semaphore(1);
  private final Semaphore readings = new Semaphore(2);

  @Test
  void whileAStudyFillsTheHeapTheStudyEndsAndASmallRequestGoesOn() {
    MemoryWatch full = new MemoryWatch(List.of(studies, readings), () -> true);
    studies.acquireUninterruptibly();
    readings.acquireUninterruptibly();

    assertThat(full.mustEnd(studies)).isTrue();
    assertThat(full.mustEnd(readings)).isFalse();

    studies.release();
    assertThat(full.mustEnd(readings)).isTrue();
  }

  @Test
  void nothingEndsWhileThereIsRoom() {
    assertThat(new MemoryWatch(List.of(studies, readings), () -> false).mustEnd(studies)).isFalse();
  }
}
