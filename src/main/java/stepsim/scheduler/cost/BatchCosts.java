package stepsim.scheduler.cost;

import java.util.Arrays;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.SequenceCost;
import stepsim.emulator.StepperEmulator;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.scheduler.Objective;

/**
 * Applies an objective to one batch, to give the costs of its lots and plans. Lots and steppers are
 * named by their index in the emulator, and times count from the emulator's fab state. The class is
 * thread-safe.
 */
public final class BatchCosts {

  /**
   * The price of delay is found by delaying every lot by this much. A tiny delay would miss the
   * lots that are nearly late. An hour is a round figure, set by judgement.
   */
  private static final long TRIED_DELAY = Millis.HOUR;

  private final Emulator emulator;
  private final Objective objective;
  private final Lot[] lots;
  private final SequenceCost.LotCost lotCost;
  private final Overrun overrun;

  /** Makes the costs for each batch that a scheduler is asked to plan. */
  public interface Source {
    BatchCosts of(Emulator emulator);
  }

  /** Gives the cost to later batches of keeping a stepper busy until a given time. */
  public interface Overrun {
    double cost(int stepper, long finish);
  }

  public BatchCosts(Emulator emulator, Objective objective, Overrun overrun) {
    this.emulator = emulator;
    this.objective = objective;
    this.overrun = overrun;
    lots = emulator.lots().toArray(Lot[]::new);
    long now = emulator.now();
    lotCost =
        objective instanceof WeightedDelay delay
            ? delay.inBatch(emulator.lots(), now)
            : (lot, returned) -> objective.cost(lots[lot], now + returned);
  }

  /** Makes the costs of a batch that no other batch follows, so that a late finish adds no cost. */
  public BatchCosts(Emulator emulator, Objective objective) {
    this(emulator, objective, (stepper, finish) -> 0);
  }

  public static Source alone(Objective objective) {
    return emulator -> new BatchCosts(emulator, objective);
  }

  public Emulator emulator() {
    return emulator;
  }

  public Objective objective() {
    return objective;
  }

  /** Returns whether the lots have no costs, so that the makespan alone decides between plans. */
  public boolean areNone() {
    return objective.equals(Objectives.MAKESPAN);
  }

  /** Returns whether the costs come from a program's own objective. */
  public boolean areCustom() {
    Objective plain = objective instanceof ShiftCosts.WithMargin safe ? safe.plain() : objective;
    return !areNone() && !(plain instanceof WeightedDelay);
  }

  public double ofLot(int lot, long returned) {
    return lotCost.of(lot, returned);
  }

  public double ofFinish(int stepper, long finish) {
    return overrun.cost(stepper, finish);
  }

  /** Scores the first {@code count} lots of one stepper's sequence, and overwrites the frontier. */
  public PlanScore score(int stepper, Frontier scratch, int[] sequence, int count) {
    StepperEmulator one = emulator.steppers().get(stepper);
    one.restart(scratch);
    double cost = 0;
    for (int position = 0; position < count; position++) {
      cost += ofLot(sequence[position], one.append(scratch, sequence[position]));
    }
    return new PlanScore(cost + ofFinish(stepper, scratch.lastReturn()), scratch.lastReturn());
  }

  /** Scores a whole plan, given as each stepper's lots in order. */
  public PlanScore score(int[][] sequences) {
    PlanScore score = PlanScore.OF_NO_LOTS;
    for (int k = 0; k < sequences.length; k++) {
      Frontier scratch = emulator.steppers().get(k).newFrontier();
      score = score.and(score(k, scratch, sequences[k], sequences[k].length));
    }
    return score;
  }

  /**
   * Returns how much the plan's cost would rise for each millisecond by which all its lots were
   * delayed.
   */
  public double priceOfDelay(int[][] sequences) {
    double rise = 0;
    for (int k = 0; k < sequences.length; k++) {
      StepperEmulator stepper = emulator.steppers().get(k);
      Frontier frontier = stepper.newFrontier();
      for (int lot : sequences[k]) {
        long returned = stepper.append(frontier, lot);
        rise += Math.max(0, ofLot(lot, returned + TRIED_DELAY) - ofLot(lot, returned));
      }
    }
    return rise / TRIED_DELAY;
  }

  /** Converts a sum of costs to the figure in results, where cycle time is a weighted mean. */
  public double reported(double cost) {
    boolean isMean = objective.equals(WeightedDelay.CYCLE_TIME);
    return isMean
        ? cost / Arrays.stream(lots).mapToDouble(lot -> lot.ticket().weight()).sum()
        : cost;
  }
}
