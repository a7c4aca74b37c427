package stepsim.scheduler.paper;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The paper's four crossovers. Swapping the parents gives the second child of a pair. */
enum Crossover {
  /** One point: the mother's genes before the cut, then the rest in the father's order. */
  C1 {
    @Override
    Segment drawSegment(int genes, UniformRandomProvider random) {
      return new Segment(0, random.nextInt(1, genes));
    }

    @Override
    int[] child(int[] mother, int[] father, Segment kept) {
      return LOX.child(mother, father, kept);
    }
  },

  /** Linear order: the mother's segment stays in place, and the rest follow the father's order. */
  LOX {
    @Override
    int[] child(int[] mother, int[] father, Segment kept) {
      int[] places = placesInSegment(mother, kept);
      int[] child = mother.clone();
      int next = 0;
      for (int gene : father) {
        if (places[gene] == OUTSIDE) {
          if (next == kept.from()) {
            next = kept.to();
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
    int[] child(int[] mother, int[] father, Segment kept) {
      int[] places = placesInSegment(mother, kept);
      int[] child = mother.clone();
      for (int i = 0; i < child.length; i++) {
        if (i < kept.from() || i >= kept.to()) {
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
    int[] child(int[] mother, int[] father, Segment kept) {
      int[] child = new int[mother.length];
      Arrays.setAll(child, i -> mother[father[i]]);
      return child;
    }
  };

  private static final int OUTSIDE = -1;

  /** The positions from {@code from} up to, but not including, {@code to}. */
  record Segment(int from, int to) {}

  /**
   * Any run of genes, with equal chances. A cut may lie before the first gene or after the last.
   */
  Segment drawSegment(int genes, UniformRandomProvider random) {
    int cuts = genes + 1;
    int cut = random.nextInt(cuts);
    int otherCut = (cut + random.nextInt(1, cuts)) % cuts;
    return new Segment(Math.min(cut, otherCut), Math.max(cut, otherCut));
  }

  abstract int[] child(int[] mother, int[] father, Segment kept);

  private static int[] placesInSegment(int[] genes, Segment segment) {
    int[] places = new int[genes.length];
    Arrays.fill(places, OUTSIDE);
    for (int i = segment.from(); i < segment.to(); i++) {
      places[genes[i]] = i;
    }
    return places;
  }
}
