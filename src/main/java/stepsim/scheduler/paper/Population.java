package stepsim.scheduler.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import stepsim.model.SearchParameter;
import stepsim.scheduler.cost.PlanScore;

/** The paper's GA pool and its procedure GA(t). */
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

  /** One generation: breeds, then draws the survivors from parents and children. */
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

  /** Rank 1 is the best member. */
  Chromosome ranked(int rank) {
    return members.get(rank - 1);
  }

  void replaceWorst(Chromosome best) {
    members.remove(members.size() - 1);
    members.add(0, best);
  }

  /** Slots are sized by the lead over the worst: scores alone differ too little to select. */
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
