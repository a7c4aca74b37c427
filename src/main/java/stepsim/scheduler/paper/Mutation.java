package stepsim.scheduler.paper;

/**
 * The paper's three mutations. Each changes the genes in place, and takes two positions of which
 * either may be the greater.
 */
enum Mutation {
  SWAP {
    @Override
    void apply(int[] genes, int first, int second) {
      int gene = genes[first];
      genes[first] = genes[second];
      genes[second] = gene;
    }
  },

  /** Reverses the genes from one position to the other, both included. */
  INVERSE {
    @Override
    void apply(int[] genes, int first, int second) {
      int left = Math.min(first, second);
      int right = Math.max(first, second);
      while (left < right) {
        SWAP.apply(genes, left++, right--);
      }
    }
  },

  /** Moves the gene at the first position to the second. */
  INSERT {
    @Override
    void apply(int[] genes, int first, int second) {
      int gene = genes[first];
      if (first < second) {
        System.arraycopy(genes, first + 1, genes, first, second - first);
      } else {
        System.arraycopy(genes, second, genes, second + 1, first - second);
      }
      genes[second] = gene;
    }
  };

  abstract void apply(int[] genes, int first, int second);
}
