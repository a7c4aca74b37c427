package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/** Scores chromosomes with the emulator, counts each against the budget, and keeps the best one. */
final class Evaluator {
  private final List<Lot> lots;
  private final Decoder decoder;
  private final BatchCosts costs;
  private final List<StepperEmulator> steppers;
  private final List<Frontier> scratch;
  private final Budget.Meter meter;
  private Chromosome best = new Chromosome(new int[0], PlanScore.WORST);

  Evaluator(
      FabState state, List<Lot> lots, EmulatorMode mode, BatchCosts.Source costing, Budget budget) {
    this.lots = lots;
    meter = budget.start();
    decoder = new Decoder(state, lots, mode);
    costs = costing.of(new Emulator(state, lots, mode));
    steppers = costs.emulator().steppers();
    scratch = steppers.stream().map(StepperEmulator::newFrontier).toList();
  }

  int lotCount() {
    return lots.size();
  }

  boolean hasBudget() {
    return !meter.isUsedUp();
  }

  long spent() {
    return meter.spent();
  }

  double progress() {
    return meter.progress();
  }

  /** Sorts the lots by the total time of all their wafers at all stages of the first stepper. */
  int[] longestFirst() {
    Stepper stepper = steppers.get(0).stepper();
    long[] totals =
        lots.stream()
            .mapToLong(lot -> lot.wafers() * Arrays.stream(lot.recipeOn(stepper).times()).sum())
            .toArray();
    return IntStream.range(0, totals.length)
        .boxed()
        .sorted(Comparator.comparingLong(lot -> -totals[lot]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  Chromosome best() {
    return best;
  }

  /**
   * Scores the genes and wraps them without a copy, so the caller must not change them afterwards.
   */
  Chromosome scored(int[] genes) {
    return new Chromosome(genes, score(genes));
  }

  PlanScore score(int[] genes) {
    meter.count();
    decoder.decode(genes);
    PlanScore score = PlanScore.OF_NO_LOTS;
    for (int k = 0; k < steppers.size(); k++) {
      score = score.and(costs.score(k, scratch.get(k), decoder.sequence(k), decoder.length(k)));
    }
    if (score.isBetterThan(best.score())) {
      best = new Chromosome(genes.clone(), score);
      meter.found(score.makespan());
    }
    return score;
  }

  Schedule bestSchedule() {
    decoder.decode(best.genes());
    int[][] sequences = new int[steppers.size()][];
    Arrays.setAll(sequences, k -> Arrays.copyOf(decoder.sequence(k), decoder.length(k)));
    return new Schedule(
        costs.emulator().plan(sequences),
        best.score().makespan(),
        0,
        meter.spent(),
        meter.findsWith(List.of()),
        0);
  }
}
