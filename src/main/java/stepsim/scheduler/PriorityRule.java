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
 * The rule that a lot may not take a port while a released lot of higher priority waits for the
 * same stepper. Lots are named by their index in the batch. The class is thread-safe.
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

  /**
   * Says whether some hot lot is yet to be released, so that an order must be timed to be checked.
   * Otherwise an order is allowed just if priority never rises along it.
   */
  public boolean dependsOnTimes() {
    return dependsOnTimes;
  }

  /**
   * Says whether the lot could stand behind the earlier lot in any order. The lot cannot if it has
   * a higher priority and is released no later.
   */
  public boolean mayFollow(int lot, int earlier) {
    return priorities[lot] <= priorities[earlier] || releases[lot] > releases[earlier];
  }

  /**
   * Says whether the first {@code count} lots of the order obey the rule. The caller must already
   * have checked that each lot {@link #mayFollow} the lot before it.
   */
  public boolean allows(StepperEmulator stepper, int[] order, int count) {
    return !dependsOnTimes
        || Arrays.equals(arrange(stepper, order, count), 0, count, order, 0, count);
  }

  /**
   * Returns the first {@code count} lots of the order, with hot lots brought forward as far as the
   * rule demands.
   */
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
