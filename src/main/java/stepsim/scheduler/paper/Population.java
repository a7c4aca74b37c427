package stepsim.scheduler.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** The paper's GA pool and its procedure GA(t). It needs at least two lots. */
final class Population {
  private static final int SIZE = 100;
  private static final int CROSSOVER_CHILDREN = 80;
  private static final int MUTANTS = 20;
  private static final List<Crossover> CROSSOVERS = List.of(Crossover.values());
  private static final List<Mutation> MUTATIONS = List.of(Mutation.values());

  private final Evaluator evaluator;
  private final UniformRandomProvider random;
  private final int lots;
  private final List<Chromosome> members = new ArrayList<>();

  Population(Evaluator evaluator, UniformRandomProvider random) {
    this.evaluator = evaluator;
    this.random = random;
    lots = evaluator.lotCount();
    for (int i = 0; i < SIZE; i++) {
      addIfBudgetAllows(ArraySampler.shuffle(random, IntStream.range(0, lots).toArray()), members);
    }
  }

  /** One generation: breeds, then draws the survivors from parents and children. */
  void evolve() {
    List<Chromosome> pool = new ArrayList<>(members);
    for (int pair = 0; pair < CROSSOVER_CHILDREN / 2; pair++) {
      int[] mother = pick(members).genes();
      int[] father = pick(members).genes();
      Crossover crossover = pick(CROSSOVERS);
      int cut = random.nextInt(lots);
      int otherCut = positionOtherThan(cut);
      int from = Math.min(cut, otherCut);
      int to = Math.max(cut, otherCut);
      addIfBudgetAllows(crossover.child(mother, father, from, to), pool);
      addIfBudgetAllows(crossover.child(father, mother, from, to), pool);
    }
    for (int i = 0; i < MUTANTS; i++) {
      int[] genes = pick(members).genes().clone();
      int position = random.nextInt(lots);
      pick(MUTATIONS).apply(genes, position, positionOtherThan(position));
      addIfBudgetAllows(genes, pool);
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

  /** Slots are sized by the lead over the worst: makespans alone differ too little to select. */
  private void spinRouletteWheel(List<Chromosome> pool) {
    long worst = pool.stream().mapToLong(Chromosome::makespan).max().orElseThrow();
    double[] slots = pool.stream().mapToDouble(one -> worst - one.makespan() + 1.0).toArray();
    DiscreteSampler wheel = GuideTableDiscreteSampler.of(random, slots);
    members.replaceAll(unused -> pool.get(wheel.sample()));
    members.sort(Comparator.comparingLong(Chromosome::makespan));
  }

  private void addIfBudgetAllows(int[] genes, List<Chromosome> pool) {
    if (evaluator.hasBudget()) {
      pool.add(evaluator.score(genes));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int positionOtherThan(int position) {
    return (position + 1 + random.nextInt(lots - 1)) % lots;
  }
}
