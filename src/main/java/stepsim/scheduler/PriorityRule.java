package stepsim.scheduler;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.Lot;
import stepsim.support.Internal;

/**
 * The rule that a lot does not take a port ahead of a hotter one of its stepper that has been
 * released by then. Lots are named by their index in the batch. Thread-safe.
 */
@Internal
public final class PriorityRule {
  private final int[] priorities;
  private final long[] releases;
  private final boolean dependsOnTimes;

  public PriorityRule(List<Lot> lots, long now) {
    priorities = lots.stream().mapToInt(lot -> lot.ticket().priority()).toArray();
    releases = lots.stream().mapToLong(lot -> Math.max(0, lot.release() - now)).toArray();
    int lowest = Arrays.stream(priorities).min().orElse(0);
    dependsOnTimes =
        IntStream.range(0, lots.size())
            .anyMatch(lot -> priorities[lot] > lowest && releases[lot] > 0);
  }

  /** Whether some hot lot is yet to be released. If not, priority simply never rises. */
  public boolean dependsOnTimes() {
    return dependsOnTimes;
  }

  /** False if no order could have the lot behind the earlier one. */
  public boolean mayFollow(int lot, int earlier) {
    return priorities[lot] <= priorities[earlier] || releases[lot] > releases[earlier];
  }

  /** For the first so many lots of an order in which each {@link #mayFollow} the one before. */
  public boolean allows(StepperEmulator stepper, int[] order, int count) {
    return !dependsOnTimes
        || Arrays.equals(arrange(stepper, order, count), 0, count, order, 0, count);
  }

  /** The first so many lots of an order, with hot lots brought forward as far as the rule asks. */
  public int[] arrange(StepperEmulator stepper, int[] order, int count) {
    Queue<Integer> coming =
        new PriorityQueue<>(Comparator.comparingLong(place -> releases[order[place]]));
    IntStream.range(0, count).forEach(coming::add);
    Comparator<Integer> byPriority = Comparator.comparingInt(place -> priorities[order[place]]);
    Queue<Integer> released =
        new PriorityQueue<>(byPriority.reversed().thenComparingInt(place -> place));
    BitSet taken = new BitSet(count);
    Frontier frontier = stepper.newFrontier();
    int[] arranged = new int[count];
    int first = 0;
    for (int position = 0; position < count; position++) {
      first = taken.nextClearBit(first);
      long departure = stepper.departure(frontier, order[first]);
      while (!coming.isEmpty() && releases[order[coming.element()]] <= departure) {
        released.add(coming.remove());
      }
      int place = released.remove();
      taken.set(place);
      arranged[position] = order[place];
      stepper.append(frontier, order[place]);
    }
    return arranged;
  }
}
