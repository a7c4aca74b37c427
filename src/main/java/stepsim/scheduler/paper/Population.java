package stepsim.scheduler.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import stepsim.model.SearchParameter;
import stepsim.scheduler.cost.PlanScore;

/** Holds the members of the genetic algorithm, and breeds them by the paper's procedure GA(t). */
final class Population {
  private static final List<Crossover> CROSSOVERS = List.of(Crossover.values());
  private static final List<Mutation> MUTATIONS = List.of(Mutation.values());

  private final Evaluator evaluator;
  private final UniformRandomProvider random;
  private final Search search;
  private final long crossoverPairs;
  private final long mutants;
  private final List<Chromosome> members = new ArrayList<>();

  Population(Search search) {
    this.search = search;
    evaluator = search.evaluator();
    random = search.random();
    int size = search.settings().count(SearchParameter.POPULATION);
    crossoverPairs =
        Math.round(size * search.settings().number(SearchParameter.CROSSOVER_RATE) / 2);
    mutants = Math.round(size * search.settings().number(SearchParameter.MUTATION_RATE));
    while (members.size() < size && evaluator.hasBudget()) {
      members.add(evaluator.scored(search.randomOrder()));
    }
  }

  /**
   * Runs one generation: breeds children, and then draws the survivors from parents and children.
   */
  void evolve() {
    List<Chromosome> pool = new ArrayList<>(members);
    for (int pair = 0; pair < crossoverPairs; pair++) {
      int[] mother = pick(members).genes();
      int[] father = pick(members).genes();
      Crossover crossover = pick(CROSSOVERS);
      Crossover.Segment kept = crossover.drawSegment(search.lots(), random);
      addIfBudgetAllows(crossover.child(mother, father, kept), pool);
      addIfBudgetAllows(crossover.child(father, mother, kept), pool);
    }
    for (int i = 0; i < mutants; i++) {
      addIfBudgetAllows(search.mutant(pick(members).genes(), pick(MUTATIONS)), pool);
    }
    spinRouletteWheel(pool);
  }

  /** Returns a member by its rank after the latest generation, where rank 1 is the best. */
  Chromosome ranked(int rank) {
    return members.get(rank - 1);
  }

  void replaceWorst(Chromosome best) {
    members.remove(members.size() - 1);
    members.add(0, best);
  }

  /**
   * Draws the survivors, each with a chance in proportion to its lead over the worst plus 1 ms. The
   * scores themselves, such as 700 and 705 min, differ too little to favour the better members.
   */
  private void spinRouletteWheel(List<Chromosome> pool) {
    PlanScore worst = pool.stream().map(Chromosome::score).max(PlanScore::compareTo).orElseThrow();
    double[] slots = pool.stream().mapToDouble(one -> worst.excessOver(one.score()) + 1).toArray();
    DiscreteSampler wheel = GuideTableDiscreteSampler.of(random, slots);
    members.replaceAll(unused -> pool.get(wheel.sample()));
    members.sort(Comparator.comparing(Chromosome::score));
  }

  private void addIfBudgetAllows(int[] genes, List<Chromosome> pool) {
    if (evaluator.hasBudget()) {
      pool.add(evaluator.scored(genes));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
