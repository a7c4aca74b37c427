package stepsim.scheduler.paper;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.scheduler.cost.PlanScore;

/** Holds what each of the paper's methods needs to plan one batch of at least two lots. */
record Search(Evaluator evaluator, UniformRandomProvider random, SchedulerChoice settings) {
  int lots() {
    return evaluator.lotCount();
  }

  int[] randomOrder() {
    return ArraySampler.shuffle(random, IntStream.range(0, lots()).toArray());
  }

  /** Returns a copy of the genes, mutated at two different random positions. */
  int[] mutant(int[] genes, Mutation mutation) {
    int[] mutant = genes.clone();
    int position = random.nextInt(lots());
    int otherPosition = (position + 1 + random.nextInt(lots() - 1)) % lots();
    mutation.apply(mutant, position, otherPosition);
    return mutant;
  }

  /**
   * Returns whether the search is within its budget and the paper's two limits: K on the iterations
   * since the last gain, and T on all iterations.
   */
  boolean goesOn(int iteration, int ageOfBest) {
    return evaluator.hasBudget()
        && ageOfBest < settings.count(SearchParameter.PATIENCE)
        && iteration < settings.count(SearchParameter.MAX_ITERATIONS);
  }

  void repeatWhileItGains(Runnable iteration) {
    int age = 0;
    for (int done = 0; goesOn(done, age); done++) {
      PlanScore before = evaluator.best().score();
      long spent = evaluator.spent();
      iteration.run();
      if (evaluator.spent() == spent) {
        // A GA that breeds no children would never use up its budget.
        return;
      }
      age = evaluator.best().score().isBetterThan(before) ? 0 : age + 1;
    }
  }
}
