package stepsim.simulation.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The list is tried through the clock, which is its only user. */
class SlottedEventListTest {
  /**
   * The delays fall in one instant, in one slot, among the slots, around their end, and far beyond.
   */
  private static final long[] LONGEST_DELAYS = {1, 100, 60_000, 600_000, 100_000_000};

  private final Clock clock = new Clock();
  private final Queue<Due> expected =
      new PriorityQueue<>(
          Comparator.comparingLong(Due::time)
              .thenComparing(Due::turn)
              .thenComparingInt(Due::number));
  private int set;
  private int rung;

  private record Due(long time, Clock.Turn turn, int number) {}

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 5", "3, 60", "4, 3000"})
  void eventsRingByTimeThenByTurnThenInTheOrderOfSetting(long seed, int pending) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int event = 0; event < pending; event++) {
      setOne(random);
    }

    clock.run(() -> true);

    assertThat(rung).isEqualTo(20_000);
  }

  private void setOne(SplittableRandom random) {
    long delay = random.nextLong(LONGEST_DELAYS[random.nextInt(LONGEST_DELAYS.length)]);
    Clock.Turn turn = Clock.Turn.values()[random.nextInt(Clock.Turn.values().length)];
    Due due = new Due(clock.now() + delay, turn, set++);
    expected.add(due);
    clock.alarm(turn, () -> ring(due, random)).setIn(delay);
  }

  private void ring(Due due, SplittableRandom random) {
    assertThat(due).isEqualTo(expected.remove());
    assertThat(clock.now()).isEqualTo(due.time());
    rung++;
    if (set < 20_000) {
      setOne(random);
    }
  }
}
