package stepsim.scheduler.paper;

/** An order of lots with its makespan. The genes are never changed once it is made. */
final class Chromosome {
  private final int[] genes;
  private final long makespan;

  Chromosome(int[] genes, long makespan) {
    this.genes = genes;
    this.makespan = makespan;
  }

  int[] genes() {
    return genes;
  }

  /** By lot. */
  int[] positions() {
    int[] positions = new int[genes.length];
    for (int position = 0; position < genes.length; position++) {
      positions[genes[position]] = position;
    }
    return positions;
  }

  long makespan() {
    return makespan;
  }
}
