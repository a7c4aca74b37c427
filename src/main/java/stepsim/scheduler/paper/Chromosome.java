package stepsim.scheduler.paper;

import stepsim.scheduler.cost.PlanScore;

/** An order of lots with its score. The genes are shared, so callers must not change them. */
final class Chromosome {
  private final int[] genes;
  private final PlanScore score;

  Chromosome(int[] genes, PlanScore score) {
    this.genes = genes;
    this.score = score;
  }

  int[] genes() {
    return genes;
  }

  /** Returns each lot's position in the order, indexed by lot. */
  int[] positions() {
    int[] positions = new int[genes.length];
    for (int position = 0; position < genes.length; position++) {
      positions[genes[position]] = position;
    }
    return positions;
  }

  PlanScore score() {
    return score;
  }
}
