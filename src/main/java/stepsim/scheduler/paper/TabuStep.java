package stepsim.scheduler.paper;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.model.SearchParameter;
import stepsim.scheduler.cost.PlanScore;

/**
 * Takes one step of the paper's procedure Tabu, which scores every swap of two lots. Recent swaps
 * are kept on a tabu list and are not repeated unless they give a new best, so that the search does
 * not undo its own steps.
 */
final class TabuStep {
  /** Ties are broken at random, or the search would circle among equally good orders. */
  private static final Comparator<Neighbour> BEST_FIRST =
      Comparator.comparing(Neighbour::score).thenComparingLong(Neighbour::tieBreak);

  private final Evaluator evaluator;
  private final UniformRandomProvider random;
  private final int examined;
  private final int tenure;
  private final Deque<Swap> tabu = new ArrayDeque<>();

  /**
   * The result of a step.
   *
   * @param best This is the best neighbour, tabu or not, if it beats the best so far. Otherwise it
   *     is the best so far.
   * @param next The search goes on from here. It is a new best if there is one, or else the
   *     neighbour whose swap went on the tabu list, even if that neighbour is worse than the start.
   *     If no swap went on the list, it is the best so far.
   */
  record Outcome(Chromosome best, Chromosome next) {}

  /** Names a swap by its lots, so that the swap stays tabu when the lots change positions. */
  private record Swap(int lowerLot, int higherLot) {}

  private record Neighbour(int position, int otherPosition, PlanScore score, long tieBreak) {
    Swap move(Chromosome start) {
      int lot = start.genes()[position];
      int otherLot = start.genes()[otherPosition];
      return new Swap(Math.min(lot, otherLot), Math.max(lot, otherLot));
    }

    Chromosome of(Chromosome start) {
      int[] genes = start.genes().clone();
      Mutation.SWAP.apply(genes, position, otherPosition);
      return new Chromosome(genes, score);
    }
  }

  TabuStep(Search search) {
    evaluator = search.evaluator();
    random = search.random();
    examined = search.settings().count(SearchParameter.NEIGHBOURS);
    tenure = search.settings().count(SearchParameter.TENURE);
  }

  Outcome from(Chromosome start, Chromosome best) {
    List<Neighbour> neighbours = bestNeighbours(start);
    Optional<Neighbour> free =
        neighbours.stream().filter(one -> !tabu.contains(one.move(start))).findFirst();
    free.ifPresent(one -> remember(one.move(start)));
    if (!neighbours.isEmpty() && neighbours.get(0).score().isBetterThan(best.score())) {
      Chromosome better = neighbours.get(0).of(start);
      return new Outcome(better, better);
    }
    return new Outcome(best, free.map(one -> one.of(start)).orElse(best));
  }

  /** Returns the paper's q best neighbours, best first. There may be fewer if the budget ends. */
  private List<Neighbour> bestNeighbours(Chromosome start) {
    PriorityQueue<Neighbour> worstFirst = new PriorityQueue<>(BEST_FIRST.reversed());
    int[] genes = start.genes().clone();
    for (int i = 0; i < genes.length; i++) {
      for (int j = i + 1; j < genes.length && evaluator.hasBudget(); j++) {
        Mutation.SWAP.apply(genes, i, j);
        worstFirst.add(new Neighbour(i, j, evaluator.score(genes), random.nextLong()));
        Mutation.SWAP.apply(genes, i, j);
        if (worstFirst.size() > examined) {
          worstFirst.remove();
        }
      }
    }
    return worstFirst.stream().sorted(BEST_FIRST).toList();
  }

  private void remember(Swap move) {
    tabu.addLast(move);
    if (tabu.size() > tenure) {
      tabu.removeFirst();
    }
  }
}
