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
 * An objective at work on one batch. Lots and steppers are named by their index in the emulator,
 * and times count from its fab state. Thread-safe.
 */
public final class BatchCosts {

  /** Long enough to show the lots that are nearly late. */
  private static final long TRIED_DELAY = Millis.HOUR;

  private final Emulator emulator;
  private final Objective objective;
  private final Lot[] lots;
  private final SequenceCost.LotCost lotCost;
  private final Overrun overrun;

  /** Gives the costs of each batch. */
  public interface Source {
    BatchCosts of(Emulator emulator);
  }

  /** What it costs later lots that a stepper is busy until some time. */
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

  /** For a batch that no other follows. */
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

  /** Whether the makespan alone decides. */
  public boolean areNone() {
    return objective.equals(Objectives.MAKESPAN);
  }

  public double ofLot(int lot, long returned) {
    return lotCost.of(lot, returned);
  }

  public double ofFinish(int stepper, long finish) {
    return overrun.cost(stepper, finish);
  }

  /** Of the first so many lots of one stepper's sequence. The frontier is overwritten. */
  public PlanScore score(int stepper, Frontier scratch, int[] sequence, int count) {
    StepperEmulator one = emulator.steppers().get(stepper);
    one.restart(scratch);
    double cost = 0;
    for (int position = 0; position < count; position++) {
      cost += ofLot(sequence[position], one.append(scratch, sequence[position]));
    }
    return new PlanScore(cost + ofFinish(stepper, scratch.lastReturn()), scratch.lastReturn());
  }

  /** Of a plan, as each stepper's lots. */
  public PlanScore score(int[][] sequences) {
    PlanScore score = PlanScore.OF_NO_LOTS;
    for (int k = 0; k < sequences.length; k++) {
      Frontier scratch = emulator.steppers().get(k).newFrontier();
      score = score.and(score(k, scratch, sequences[k], sequences[k].length));
    }
    return score;
  }

  /** What the lots of a plan would cost more for each millisecond that all were back later. */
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

  /** A sum of the lots' costs as results give it: cycle time is a weighted mean. */
  public double reported(double cost) {
    boolean isMean = objective.equals(WeightedDelay.CYCLE_TIME);
    return isMean
        ? cost / Arrays.stream(lots).mapToDouble(lot -> lot.ticket().weight()).sum()
        : cost;
  }
}
