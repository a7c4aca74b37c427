package stepsim.scheduler.paper;

import stepsim.model.Millis;
import stepsim.model.SearchParameter;

/**
 * Runs simulated annealing after Osman and Potts (1989). Each step moves one random lot to a random
 * position, and a worse order is accepted with a chance that falls as the search cools.
 */
final class InsertionAnnealing {
  private final Search search;

  InsertionAnnealing(Search search) {
    this.search = search;
  }

  void search() {
    Evaluator evaluator = search.evaluator();
    double first = search.settings().number(SearchParameter.FIRST_TEMPERATURE);
    double last = search.settings().number(SearchParameter.LAST_TEMPERATURE);
    Chromosome current = evaluator.scored(search.randomOrder());
    while (evaluator.hasBudget()) {
      Chromosome next = evaluator.scored(search.mutant(current.genes(), Mutation.INSERT));
      double loss = Millis.toMinutes(next.score().excessOver(current.score()));
      double temperature = temperature(first, last, evaluator.progress());
      if (loss <= 0 || search.random().nextDouble() < StrictMath.exp(-loss / temperature)) {
        current = next;
      }
    }
  }

  /**
   * Returns the temperature at a progress from 0 to 1. The cooling rule T := T / (1 + bT) adds b to
   * 1/T at each step, so 1/T rises linearly and reaches the last temperature as the budget ends.
   */
  static double temperature(double first, double last, double progress) {
    return 1 / (1 / first + progress * (1 / last - 1 / first));
  }
}
