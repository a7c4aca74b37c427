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

  long makespan() {
    return makespan;
  }
}
