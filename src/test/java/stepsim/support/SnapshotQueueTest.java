package stepsim.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SnapshotQueueTest {

  @Test
  void aSnapshotKeepsWhatTheQueueHeldWhateverHappensLater() {
    Random random = new Random(1);
    SnapshotQueue<Integer> queue = new SnapshotQueue<>();
    Deque<Integer> plain = new ArrayDeque<>();
    List<List<Integer>> snapshots = new ArrayList<>();
    List<List<Integer>> copies = new ArrayList<>();

    for (int step = 0; step < 1_000; step++) {
      if (plain.isEmpty() || random.nextInt(5) < 3) {
        queue.add(step);
        plain.add(step);
      } else {
        queue.removeFirst(1);
        plain.remove();
      }
      snapshots.add(queue.snapshot());
      copies.add(List.copyOf(plain));
    }

    assertThat(snapshots).isEqualTo(copies);
  }
}
