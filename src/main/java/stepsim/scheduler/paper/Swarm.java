package stepsim.scheduler.paper;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.SearchParameter;

/**
 * Runs discrete particle swarm optimisation after Liao, Tseng and Luarn (2007). The particles start
 * from random orders, and take turns to build a new order that is drawn towards the best ones.
 */
final class Swarm {
  private final Search search;

  Swarm(Search search) {
    this.search = search;
  }

  void search() {
    Evaluator evaluator = search.evaluator();
    int size = search.settings().count(SearchParameter.PARTICLES);
    List<Particle> particles = new ArrayList<>();
    while (particles.size() < size && evaluator.hasBudget()) {
      particles.add(new Particle(search, evaluator.scored(search.randomOrder())));
    }
    long moves = (long) size * search.settings().count(SearchParameter.FLIGHTS);
    for (long move = 0; move < moves && evaluator.hasBudget(); move++) {
      particles.get((int) (move % size)).fly();
    }
  }
}
