package stepsim.scheduler.paper;

/**
 * Builds and improves orders for the ant colonies by trying one lot at every position. Each pass
 * ends early if the budget runs out.
 */
final class LocalSearch {
  private final Evaluator evaluator;

  LocalSearch(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Builds Nawaz, Enscore and Ham's order: takes the longest lots first, and inserts each at its
   * best position among the lots already placed. Decoding needs all the lots, so the unplaced lots
   * stay at the end.
   */
  Chromosome neh() {
    Chromosome order = evaluator.scored(evaluator.longestFirst());
    for (int placed = 1; placed < order.genes().length; placed++) {
      order = bestInsertion(order, placed, placed);
    }
    return order;
  }

  /** Moves every lot in turn to its best position. */
  Chromosome insertionPass(Chromosome start) {
    Chromosome order = start;
    int lots = start.genes().length;
    for (int lot = 0; lot < lots && evaluator.hasBudget(); lot++) {
      order = bestInsertion(order, order.positions()[lot], lots);
    }
    return order;
  }

  /** Swaps every lot in turn with its best partner, if that gains. */
  Chromosome swapPass(Chromosome start) {
    Chromosome order = start;
    int lots = start.genes().length;
    for (int lot = 0; lot < lots && evaluator.hasBudget(); lot++) {
      order = bestMove(order, Mutation.SWAP, order.positions()[lot], lots);
    }
    return order;
  }

  private Chromosome bestInsertion(Chromosome order, int from, int places) {
    return bestMove(order, Mutation.INSERT, from, places);
  }

  private Chromosome bestMove(Chromosome order, Mutation move, int from, int places) {
    Chromosome best = order;
    for (int to = 0; to < places && evaluator.hasBudget(); to++) {
      if (to != from) {
        int[] genes = order.genes().clone();
        move.apply(genes, from, to);
        Chromosome moved = evaluator.scored(genes);
        best = moved.score().isBetterThan(best.score()) ? moved : best;
      }
    }
    return best;
  }
}
