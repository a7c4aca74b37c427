package stepsim.scheduler.paper;

import org.jspecify.annotations.Nullable;

/** The paper's procedure GA-Tabu (its section 5.2). */
final class GaTabu {
  private static final int SEED_AGE = 40;
  private static final int SEED_INTERVAL = 5;

  private final Search search;
  private final Population population;
  private final TabuStep tabu;

  /** The paper's, which misses a child that the wheel drops. The evaluator's does not. */
  private Chromosome best;

  private int age;
  private @Nullable Chromosome seed;

  GaTabu(Search search) {
    this.search = search;
    best = search.evaluator().scored(search.randomOrder());
    population = new Population(search);
    tabu = new TabuStep(search);
  }

  void search() {
    for (int generation = 0; search.goesOn(generation, age); generation++) {
      population.evolve();
      Chromosome leader = population.ranked(1);
      if (leader.score().isBetterThan(best.score())) {
        keepIfBetter(leader);
        tabuStepFrom(leader);
      } else {
        age++;
        searchElsewhere();
      }
      population.replaceWorst(best);
    }
  }

  /** Steps 3 and 4: the older the best, the further from it the tabu step looks. */
  private void searchElsewhere() {
    switch (age) {
      case 20 -> tabuStepFrom(population.ranked(2));
      case 30 -> tabuStepFrom(population.ranked(3));
      case 40 -> tabuStepFrom(population.ranked(4));
      default -> {
        if (age > SEED_AGE && age % SEED_INTERVAL == 0) {
          seed = tabuStepFrom(seed == null ? best : seed);
        }
      }
    }
  }

  /** Returns where the step leads. */
  private Chromosome tabuStepFrom(Chromosome start) {
    TabuStep.Outcome outcome = tabu.from(start, best);
    keepIfBetter(outcome.best());
    return outcome.next();
  }

  private void keepIfBetter(Chromosome found) {
    if (found.score().isBetterThan(best.score())) {
      best = found;
      age = 0;
    }
  }
}
