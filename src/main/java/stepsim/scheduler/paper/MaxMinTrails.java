package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;

/** M-MMAS: trails stay between a ceiling, which follows the best makespan, and a fifth of it. */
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
