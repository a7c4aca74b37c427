package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;

/**
 * The trails of the max-min ant system M-MMAS. Each trail is kept between a ceiling, which rises as
 * the best score improves, and a fifth of that ceiling, so that no position is ever ruled out.
 */
final class MaxMinTrails extends Trails {
  private static final int CEILING_OVER_FLOOR = 5;

  MaxMinTrails(Search search, Chromosome start) {
    super(search);
    for (double[] lot : trail) {
      Arrays.fill(lot, ceiling(start));
    }
  }

  @Override
  public int pick(List<Integer> candidates, int position) {
    double[] sums = summedTrails(candidates, position);
    // With n lots, the method takes the strongest candidate with a chance of (n - 4) / n.
    boolean greedy = random.nextDouble() < (trail.length - 4.0) / trail.length;
    return greedy ? Picker.largest(sums) : Picker.inProportion(sums, random);
  }

  @Override
  void update(Chromosome ant, Chromosome best) {
    double ceiling = ceiling(best);
    for (int lot = 0; lot < trail.length; lot++) {
      for (int position = 0; position < trail.length; position++) {
        double laid = ant.genes()[position] == lot ? merit(ant) : 0;
        double strength = persistence * trail[lot][position] + laid;
        trail[lot][position] = Math.max(ceiling / CEILING_OVER_FLOOR, Math.min(ceiling, strength));
      }
    }
  }

  private double ceiling(Chromosome best) {
    return merit(best) / (1 - persistence);
  }
}
