package stepsim.scheduler.paper;

import org.jspecify.annotations.Nullable;

/**
 * Runs the paper's procedure GA-Tabu (its section 5.2), a genetic algorithm that adds tabu steps. A
 * step is taken from each new best member, and from other starts once the best has stood for many
 * generations.
 */
final class GaTabu {
  // As in the paper, once the best is older than 40 generations, every fifth generation takes a
  // tabu step from the seed chromosome.
  private static final int SEED_AGE = 40;
  private static final int SEED_INTERVAL = 5;

  private final Search search;
  private final Population population;
  private final TabuStep tabu;

  /**
   * This is the best chromosome as the paper tracks it, which misses a child that the roulette
   * wheel drops. The evaluator keeps the true best, which is the one that is returned.
   */
  private Chromosome best;

  /** This counts the generations since the best last improved. */
  private int age;

  /** The seed starts as the best, and moves on with each tabu step that is taken from it. */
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

  /**
   * Takes the paper's steps 3 and 4: the older the best is, the further away a tabu step starts.
   */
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

  /** Takes a tabu step, keeps any new best, and returns the chromosome that the step leads to. */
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
