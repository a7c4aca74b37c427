package stepsim.scheduler.paper;

import java.util.List;

/**
 * The trails of the ant colony PACO. A lot's trails start strongest near its position in the
 * starting order, and each ant strengthens them around the position that it gave the lot.
 */
final class PacoTrails extends Trails {
  // These are the method's chances of taking the first candidate and the strongest candidate.
  // Otherwise a candidate is drawn in proportion to its trails.
  private static final double TAKE_FIRST = 0.4;
  private static final double TAKE_LARGEST = 0.4;

  /** An ant strengthens one position to either side for up to this many lots, and two for more. */
  private static final int MOST_LOTS_FOR_NARROW_REACH = 40;

  PacoTrails(Search search, Chromosome start) {
    super(search);
    int lots = trail.length;
    int[] positions = start.positions();
    for (int lot = 0; lot < lots; lot++) {
      for (int position = 0; position < lots; position++) {
        int distance = Math.abs(positions[lot] - position) + 1;
        trail[lot][position] = merit(start) * firstStrength(distance, lots);
      }
    }
  }

  @Override
  public int pick(List<Integer> candidates, int position) {
    double draw = random.nextDouble();
    if (draw < TAKE_FIRST) {
      return 0;
    }
    double[] sums = summedTrails(candidates, position);
    return draw < TAKE_FIRST + TAKE_LARGEST
        ? Picker.largest(sums)
        : Picker.inProportion(sums, random);
  }

  @Override
  void update(Chromosome ant, Chromosome best) {
    int reach = trail.length <= MOST_LOTS_FOR_NARROW_REACH ? 1 : 2;
    int[] inAnt = ant.positions();
    int[] inBest = best.positions();
    for (int lot = 0; lot < trail.length; lot++) {
      for (int position = 0; position < trail.length; position++) {
        trail[lot][position] *= persistence;
        if (Math.abs(inAnt[lot] - position) <= reach) {
          trail[lot][position] += merit(ant) / Math.sqrt(Math.abs(inBest[lot] - position) + 1);
        }
      }
    }
  }

  private static double firstStrength(int distance, int lots) {
    if (4 * distance <= lots) {
      return 1;
    }
    return 2 * distance <= lots ? 0.5 : 0.25;
  }
}
