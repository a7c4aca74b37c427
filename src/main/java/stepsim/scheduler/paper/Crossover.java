package stepsim.scheduler.paper;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The paper's four ways to combine two parents into a child. Swapping the parents gives the second
 * child of a pair.
 */
enum Crossover {
  /**
   * The one-point crossover keeps the mother's genes before a cut, and the other genes follow in
   * the father's order.
   */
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

  /**
   * The linear order crossover keeps the mother's segment in place, and fills the other positions
   * in the father's order.
   */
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

  /**
   * The partially mapped crossover copies the mother's segment into the father. A gene that would
   * then occur twice is replaced, outside the segment, by the father's gene that it displaced.
   */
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

  /** This crossover composes the parents as permutations, and ignores the segment. */
  NABEL {
    @Override
    int[] child(int[] mother, int[] father, Segment kept) {
      int[] child = new int[mother.length];
      Arrays.setAll(child, i -> mother[father[i]]);
      return child;
    }
  };

  private static final int OUTSIDE = -1;

  /** Covers the positions from {@code from} up to, but not including, {@code to}. */
  record Segment(int from, int to) {}

  /** Draws any non-empty run of genes with equal chances, including the runs that reach an end. */
  Segment drawSegment(int genes, UniformRandomProvider random) {
    int cuts = genes + 1;
    int cut = random.nextInt(cuts);
    int otherCut = (cut + random.nextInt(1, cuts)) % cuts;
    return new Segment(Math.min(cut, otherCut), Math.max(cut, otherCut));
  }

  abstract int[] child(int[] mother, int[] father, Segment kept);

  /**
   * Returns each gene's position if the gene lies in the segment, and {@link #OUTSIDE} otherwise.
   */
  private static int[] placesInSegment(int[] genes, Segment segment) {
    int[] places = new int[genes.length];
    Arrays.fill(places, OUTSIDE);
    for (int i = segment.from(); i < segment.to(); i++) {
      places[genes[i]] = i;
    }
    return places;
  }
}
