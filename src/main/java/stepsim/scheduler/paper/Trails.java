package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.model.SearchParameter;

/** How strongly each lot is drawn to each position (Rajendran and Ziegler, 2004). */
abstract class Trails implements Picker {
  /** By lot, then by position. */
  final double[][] trail;

  final double persistence;
  final UniformRandomProvider random;

  Trails(Search search) {
    trail = new double[search.lots()][search.lots()];
    persistence = search.settings().number(SearchParameter.PERSISTENCE);
    random = search.random();
  }

  /** Evaporates, and lays the trail of an ant that has finished. */
  abstract void update(Chromosome ant, Chromosome best);

  /** The sum of each candidate's trails up to the position: its desire to be placed by now. */
  final double[] summedTrails(List<Integer> candidates, int position) {
    return candidates.stream()
        .mapToDouble(lot -> Arrays.stream(trail[lot], 0, position + 1).sum() + Double.MIN_NORMAL)
        .toArray();
  }

  /** One over the cost and the makespan, which may both be zero. */
  static double merit(Chromosome order) {
    return 1 / Math.max(1, order.score().cost() + order.score().makespan());
  }
}
