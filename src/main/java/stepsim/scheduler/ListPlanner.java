package stepsim.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.support.Cancellation;
import stepsim.support.Internal;

/**
 * Plans without a search: it takes lots in a given order, and gives each lot to the qualified
 * stepper that would finish that lot first.
 */
@Internal
public final class ListPlanner {

  private ListPlanner() {}

  /** Plans the lots that are waiting by priority, and then in order of arrival. */
  public static Schedule inOrderOfArrival(Emulator emulator) {
    return byRank(emulator, Lot::arrival);
  }

  /**
   * Plans lots in the order in which they become available. Lots that are available at the same
   * time go by priority, then by lowest rank, and then by age.
   */
  public static Schedule byRank(Emulator emulator, ToLongFunction<Lot> rank) {
    List<Lot> lots = emulator.lots();
    // A hot lot that is not yet released holds no other lot up. The priority rule brings the hot
    // lot forward later, as far as its release allows.
    Comparator<Lot> order =
        Comparator.comparingLong((Lot lot) -> Math.max(emulator.now(), lot.release()))
            .thenComparing(lot -> lot.ticket().priority(), Comparator.reverseOrder())
            .thenComparingLong(rank)
            .thenComparingLong(Lot::arrival);
    List<Integer> queue =
        IntStream.range(0, lots.size())
            .boxed()
            .sorted(Comparator.comparing(lots::get, order))
            .toList();
    return inOrder(emulator, queue);
  }

  /**
   * Plans lots in the order of the queue, which holds their indices in the emulator's lots. A lot
   * may stand behind a lot of lower priority only if it is released later than that lot.
   */
  public static Schedule inOrder(Emulator emulator, List<Integer> queue) {
    List<Lot> lots = emulator.lots();
    List<Candidate> candidates = emulator.steppers().stream().map(Candidate::new).toList();
    List<Candidate> chosen = new ArrayList<>();
    for (int lot : queue) {
      Cancellation.check();
      Candidate soonest = soonest(candidates, lots.get(lot).ticket(), lot);
      soonest.take(lot);
      chosen.add(soonest);
    }
    PriorityRule rule = new PriorityRule(lots, emulator.now());
    if (rule.dependsOnTimes()) {
      candidates.forEach(candidate -> candidate.rearrange(rule));
    }
    List<Plan.Assignment> rows = new ArrayList<>();
    for (Candidate one : chosen) {
      rows.add(new Plan.Assignment(one.number(), lots.get(one.taken.remove()).name()));
    }
    long makespan = candidates.stream().mapToLong(one -> one.planned.lastReturn()).max().orElse(0);
    return new Schedule(new Plan(rows), makespan, 0, 1);
  }

  /**
   * Finds the qualified stepper that would return the lot first. A tie goes to the stepper with the
   * lower number.
   */
  private static Candidate soonest(List<Candidate> candidates, LotTicket ticket, int lot) {
    Candidate best = null;
    long bestReturn = Long.MAX_VALUE;
    for (Candidate candidate : candidates) {
      if (ticket.mayRunOn(candidate.number())) {
        long returned = candidate.wouldReturn(lot);
        if (returned < bestReturn) {
          best = candidate;
          bestReturn = returned;
        }
      }
    }
    return requireNonNull(best, () -> "No stepper is qualified for lot " + ticket.name());
  }

  private static final class Candidate {
    private final StepperEmulator emulator;
    private final Frontier planned;
    private final Frontier trial;
    private final Queue<Integer> taken = new ArrayDeque<>();

    Candidate(StepperEmulator emulator) {
      this.emulator = emulator;
      planned = emulator.newFrontier();
      trial = emulator.newFrontier();
    }

    int number() {
      return emulator.stepper().number();
    }

    long wouldReturn(int lot) {
      trial.copyFrom(planned);
      return emulator.append(trial, lot);
    }

    void take(int lot) {
      taken.add(lot);
      emulator.append(planned, lot);
    }

    void rearrange(PriorityRule rule) {
      int[] order = taken.stream().mapToInt(Integer::intValue).toArray();
      taken.clear();
      planned.copyFrom(emulator.newFrontier());
      Arrays.stream(rule.arrange(emulator, order, order.length)).forEach(this::take);
    }
  }
}
