package stepsim.scheduler.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;

/** An order seen as a 0/1 matrix of lots by positions, with a velocity for each cell. */
final class Particle implements Picker {
  private final Search search;

  /** Only the cells that have been pulled on; the rest are zero. */
  private final Map<Cell, Double> velocities = new HashMap<>();

  private Chromosome current;
  private Chromosome ownBest;

  private record Cell(int lot, int position) {}

  Particle(Search search, Chromosome start) {
    this.search = search;
    current = start;
    ownBest = start;
  }

  void fly() {
    Evaluator evaluator = search.evaluator();
    accelerate(evaluator.best());
    current = evaluator.score(fill(evaluator.best().genes()));
    if (current.makespan() < ownBest.makespan()) {
      ownBest = current;
    }
  }

  /** v := w v + c1 r1 (own best - x) + c2 r2 (swarm best - x), within the limit. */
  void accelerate(Chromosome swarmBest) {
    SchedulerChoice settings = search.settings();
    double inertia = settings.number(SearchParameter.INERTIA);
    double limit = settings.number(SearchParameter.MAX_VELOCITY);
    velocities.replaceAll((cell, velocity) -> inertia * velocity);
    pullTowards(ownBest, settings.number(SearchParameter.COGNITION));
    pullTowards(swarmBest, settings.number(SearchParameter.SOCIAL));
    velocities.replaceAll((cell, velocity) -> Math.max(-limit, Math.min(limit, velocity)));
  }

  double velocity(int lot, int position) {
    return velocities.getOrDefault(new Cell(lot, position), 0.0);
  }

  @Override
  public int pick(List<Integer> candidates, int position) {
    double[] chances =
        candidates.stream()
            .mapToDouble(lot -> 1 / (1 + StrictMath.exp(-velocity(lot, position))))
            .toArray();
    return Picker.inProportion(chances, search.random());
  }

  private void pullTowards(Chromosome goal, double factor) {
    double pull = factor * search.random().nextDouble();
    for (int position = 0; position < search.lots(); position++) {
      int wanted = goal.genes()[position];
      int present = current.genes()[position];
      if (wanted != present) {
        velocities.merge(new Cell(wanted, position), pull, Double::sum);
        velocities.merge(new Cell(present, position), -pull, Double::sum);
      }
    }
  }
}
