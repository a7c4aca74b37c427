package stepsim.scheduler.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.model.SearchParameter;

/** The paper's procedure Tabu: one look at every swap of two lots, and a memory of recent moves. */
final class TabuStep {

  private final Evaluator evaluator;
  private final UniformRandomProvider random;
  private final int tenure;
  private final Deque<Swap> tabu = new ArrayDeque<>();

  /** A pair of lots, whichever positions they hold. */
  private record Swap(int lowerLot, int higherLot) {
    static Swap of(int lot, int otherLot) {
      return new Swap(Math.min(lot, otherLot), Math.max(lot, otherLot));
    }
  }

  TabuStep(Search search) {
    evaluator = search.evaluator();
    random = search.random();
    tenure = search.settings().count(SearchParameter.TENURE);
  }

  /**
   * The best neighbour that is not tabu or that beats the best so far, even if it is worse than the
   * start. With no such neighbour, the start itself. Ties are broken at random, or the search would
   * circle on a plateau.
   */
  Chromosome from(Chromosome start) {
    long record = evaluator.best().makespan();
    int[] genes = start.genes().clone();
    Chromosome chosen = start;
    Swap move = null;
    long least = Long.MAX_VALUE;
    int ties = 0;
    for (int i = 0; i < genes.length; i++) {
      for (int j = i + 1; j < genes.length && evaluator.hasBudget(); j++) {
        Mutation.SWAP.apply(genes, i, j);
        long makespan = evaluator.makespan(genes);
        Swap swap = Swap.of(genes[i], genes[j]);
        if (makespan <= least && (makespan < record || !tabu.contains(swap))) {
          ties = makespan < least ? 1 : ties + 1;
          least = makespan;
          if (random.nextInt(ties) == 0) {
            chosen = new Chromosome(genes.clone(), makespan);
            move = swap;
          }
        }
        Mutation.SWAP.apply(genes, i, j);
      }
    }
    if (move != null) {
      remember(move);
    }
    return chosen;
  }

  private void remember(Swap move) {
    tabu.addLast(move);
    if (tabu.size() > tenure) {
      tabu.removeFirst();
    }
  }
}
