package stepsim.scheduler.paper;

import java.util.ArrayList;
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
import stepsim.model.Plan;
import stepsim.model.Stepper;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;

/** Scores chromosomes with the emulator, counts them against the budget, and keeps the best. */
final class Evaluator {
  private final List<Lot> lots;
  private final Decoder decoder;
  private final List<StepperEmulator> steppers;
  private final List<Frontier> scratch;
  private final Budget.Meter meter;
  private Chromosome best = new Chromosome(new int[0], Long.MAX_VALUE);

  Evaluator(FabState state, List<Lot> lots, EmulatorMode mode, Budget budget) {
    this.lots = lots;
    meter = budget.start();
    decoder = new Decoder(state, lots, mode);
    steppers = new Emulator(state, lots, mode).steppers();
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

  /** By the time that all a lot's wafers take at all stages of the first stepper. */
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

  /** The caller gives up the array. */
  Chromosome score(int[] genes) {
    return new Chromosome(genes, makespan(genes));
  }

  long makespan(int[] genes) {
    meter.count();
    decoder.decode(genes);
    long makespan = 0;
    for (int k = 0; k < steppers.size(); k++) {
      long finish =
          steppers.get(k).makespan(scratch.get(k), decoder.sequence(k), decoder.length(k));
      makespan = Math.max(makespan, finish);
    }
    if (makespan < best.makespan()) {
      best = new Chromosome(genes.clone(), makespan);
      meter.found(makespan);
    }
    return makespan;
  }

  Schedule bestSchedule() {
    decoder.decode(best.genes());
    List<Plan.Assignment> assignments = new ArrayList<>();
    for (int k = 0; k < steppers.size(); k++) {
      int number = steppers.get(k).stepper().number();
      for (int position = 0; position < decoder.length(k); position++) {
        assignments.add(
            new Plan.Assignment(number, lots.get(decoder.sequence(k)[position]).name()));
      }
    }
    return new Schedule(
        new Plan(assignments), best.makespan(), 0, meter.spent(), meter.findsWith(List.of()));
  }
}
