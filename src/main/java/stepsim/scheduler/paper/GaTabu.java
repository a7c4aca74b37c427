package stepsim.scheduler.paper;

import org.jspecify.annotations.Nullable;

/** The paper's procedure GA-Tabu (its section 5.2). The evaluator keeps the best chromosome. */
final class GaTabu {
  private static final int SEED_AGE = 40;
  private static final int SEED_INTERVAL = 5;

  private final Search search;
  private final Evaluator evaluator;
  private final Population population;
  private final TabuStep tabu;
  private @Nullable Chromosome seed;

  GaTabu(Search search) {
    this.search = search;
    evaluator = search.evaluator();
    population = new Population(search);
    tabu = new TabuStep(search);
  }

  void search() {
    long best = Long.MAX_VALUE;
    int age = 0;
    for (int generation = 0; search.goesOn(generation, age); generation++) {
      population.evolve();
      if (evaluator.best().makespan() < best) {
        tabu.from(evaluator.best());
      } else {
        age++;
        searchElsewhere(age);
      }
      if (evaluator.best().makespan() < best) {
        best = evaluator.best().makespan();
        age = 0;
      }
      population.replaceWorst(evaluator.best());
    }
  }

  /** Steps 3 and 4: the older the best, the further from it the tabu step looks. */
  private void searchElsewhere(int age) {
    switch (age) {
      case 20 -> tabu.from(population.ranked(2));
      case 30 -> tabu.from(population.ranked(3));
      case 40 -> tabu.from(population.ranked(4));
      default -> {
        if (age > SEED_AGE && age % SEED_INTERVAL == 0) {
          seed = tabu.from(seed == null ? evaluator.best() : seed);
        }
      }
    }
  }
}
