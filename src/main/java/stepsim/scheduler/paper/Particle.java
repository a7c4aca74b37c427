package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;

/**
 * One particle of the {@link Swarm}. Its order is seen as a matrix of lots by positions, with a 1
 * where a lot stands. Each cell has a velocity, and a higher velocity makes the lot more likely to
 * take that position in the next order.
 */
final class Particle implements Picker {
  private final Search search;

  private final Velocities velocities;
  private Chromosome current;
  private Chromosome ownBest;

  Particle(Search search, Chromosome start) {
    this.search = search;
    SchedulerChoice settings = search.settings();
    velocities =
        new Velocities(
            search.lots(),
            settings.number(SearchParameter.INERTIA),
            settings.number(SearchParameter.MAX_VELOCITY));
    current = start;
    ownBest = start;
  }

  void fly() {
    Evaluator evaluator = search.evaluator();
    accelerate(evaluator.best());
    current = evaluator.scored(fill(evaluator.best().genes()));
    if (current.score().isBetterThan(ownBest.score())) {
      ownBest = current;
    }
  }

  /**
   * Pulls the velocities towards the particle's own best order and the swarm's best order, by the
   * rule v := w v + c1 r1 (own best - x) + c2 r2 (swarm best - x).
   */
  void accelerate(Chromosome swarmBest) {
    SchedulerChoice settings = search.settings();
    velocities.nextFlight();
    pullTowards(ownBest, settings.number(SearchParameter.COGNITION));
    pullTowards(swarmBest, settings.number(SearchParameter.SOCIAL));
  }

  double velocity(int lot, int position) {
    return velocities.at(lot, position);
  }

  @Override
  public int pick(List<Integer> candidates, int position) {
    double[] chances = new double[candidates.size()];
    Arrays.setAll(chances, i -> 1 / (1 + StrictMath.exp(-velocity(candidates.get(i), position))));
    return Picker.inProportion(chances, search.random());
  }

  private void pullTowards(Chromosome goal, double factor) {
    double pull = factor * search.random().nextDouble();
    for (int position = 0; position < search.lots(); position++) {
      int wanted = goal.genes()[position];
      int present = current.genes()[position];
      if (wanted != present) {
        velocities.add(wanted, position, pull);
        velocities.add(present, position, -pull);
      }
    }
  }
}
