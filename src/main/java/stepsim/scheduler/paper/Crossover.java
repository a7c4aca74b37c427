package stepsim.scheduler.paper;

import java.util.Arrays;

/** The paper's four crossovers. Swapping the parents gives the second child of a pair. */
enum Crossover {
  /** One point: the mother's genes before {@code to}, then the rest in the father's order. */
  C1 {
    @Override
    int[] child(int[] mother, int[] father, int from, int to) {
      return LOX.child(mother, father, 0, to);
    }
  },

  /** Linear order: the mother's segment stays in place, and the rest follow the father's order. */
  LOX {
    @Override
    int[] child(int[] mother, int[] father, int from, int to) {
      int[] places = placesInSegment(mother, from, to);
      int[] child = mother.clone();
      int next = 0;
      for (int gene : father) {
        if (places[gene] == OUTSIDE) {
          if (next == from) {
            next = to;
          }
          child[next++] = gene;
        }
      }
      return child;
    }
  },

  /** Partially mapped: the mother's segment in the father, with clashes mapped through it. */
  PMX {
    @Override
    int[] child(int[] mother, int[] father, int from, int to) {
      int[] places = placesInSegment(mother, from, to);
      int[] child = mother.clone();
      for (int i = 0; i < child.length; i++) {
        if (i < from || i >= to) {
          int gene = father[i];
          while (places[gene] != OUTSIDE) {
            gene = father[places[gene]];
          }
          child[i] = gene;
        }
      }
      return child;
    }
  },

  /** The parents composed as permutations; it has no cut points. */
  NABEL {
    @Override
    int[] child(int[] mother, int[] father, int from, int to) {
      int[] child = new int[mother.length];
      Arrays.setAll(child, i -> mother[father[i]]);
      return child;
    }
  };

  private static final int OUTSIDE = -1;

  /** The segment runs from {@code from} up to, but not including, {@code to}. */
  abstract int[] child(int[] mother, int[] father, int from, int to);

  private static int[] placesInSegment(int[] genes, int from, int to) {
    int[] places = new int[genes.length];
    Arrays.fill(places, OUTSIDE);
    for (int i = from; i < to; i++) {
      places[genes[i]] = i;
    }
    return places;
  }
}
