package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.model.SearchParameter;

/**
 * Holds an ant colony's trails, which say how strongly each lot is drawn to each position
 * (Rajendran and Ziegler, 2004).
 */
abstract class Trails implements Picker {
  /** The first index is the lot, and the second is the position. */
  final double[][] trail;

  final double persistence;
  final UniformRandomProvider random;

  Trails(Search search) {
    trail = new double[search.lots()][search.lots()];
    persistence = search.settings().number(SearchParameter.PERSISTENCE);
    random = search.random();
  }

  /** Weakens all trails, and strengthens the trails of the order that an ant has finished. */
  abstract void update(Chromosome ant, Chromosome best);

  /**
   * Sums each candidate's trails up to the position, so that a lot which belonged at an earlier
   * position is favoured too. Every sum is positive, so that the sums can serve as weights.
   */
  final double[] summedTrails(List<Integer> candidates, int position) {
    return candidates.stream()
        .mapToDouble(lot -> Arrays.stream(trail[lot], 0, position + 1).sum() + Double.MIN_NORMAL)
        .toArray();
  }

  /**
   * Returns one over the sum of cost and makespan. The sum counts as at least 1, since both may be
   * 0.
   */
  static double merit(Chromosome order) {
    return 1 / Math.max(1, order.score().cost() + order.score().makespan());
  }
}
