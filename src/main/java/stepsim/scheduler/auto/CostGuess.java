package stepsim.scheduler.auto;

import java.util.Arrays;
import stepsim.emulator.SequenceCost;
import stepsim.emulator.StepperEmulator;
import stepsim.emulator.Timeline;

/**
 * Guesses what a move would add to the cost, so that most bad moves need not be emulated. The guess
 * assumes that a lot delays the lots behind it by exactly its load: putting a lot with a load of 8
 * min in the place of one with 5 min makes every later lot 3 min later, or more if a lot then falls
 * behind a stop. The class tracks its own mean error, and allows for that error before it rejects a
 * move.
 */
final class CostGuess {
  private final double learningRate;
  private final double margin;
  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private final FleetCost adopted;
  private final long[] starts;

  /** This is the guess for the move that was asked about last. */
  private double latest;

  private double meanError;

  CostGuess(
      PlanningProblem batch,
      Timeline[] timelines,
      FleetCost adopted,
      CostAnnealingParameters.Screening screening) {
    learningRate = screening.learningRate();
    margin = screening.margin();
    this.batch = batch;
    this.timelines = timelines;
    this.adopted = adopted;
    starts = new long[timelines.length];
    Arrays.setAll(starts, k -> batch.emulator(k).realReturn(batch.overhead(k)));
  }

  /**
   * Returns whether trading the two stretches might add no more than the given loss. Call it before
   * the move is made. The answer means nothing for stretches that overlap.
   */
  boolean mayAddAtMost(double loss, Stretch one, Stretch other) {
    if (one.stepper() != other.stepper()) {
      latest = riseByReplacing(one, other) + riseByReplacing(other, one);
    } else {
      latest = one.from() <= other.from() ? riseWithin(one, other) : riseWithin(other, one);
    }
    return latest <= loss + margin * meanError;
  }

  /** Updates the mean error with the true rise in cost of the move that was asked about last. */
  void learn(double rise) {
    meanError += learningRate * (Math.abs(latest - rise) - meanError);
  }

  private double riseWithin(Stretch earlier, Stretch later) {
    int stepper = earlier.stepper();
    long between = load(stepper, earlier.until(), later.from());
    long ofEarlier = load(stepper, earlier.from(), earlier.until());
    long ofLater = load(stepper, later.from(), later.until());
    return riseByDelay(stepper, earlier.from(), earlier.until(), between + ofLater)
        + riseByDelay(stepper, earlier.until(), later.from(), ofLater - ofEarlier)
        + riseByDelay(stepper, later.from(), later.until(), -between - ofEarlier);
  }

  /**
   * Guesses the rise on one stepper: for the lots that come, for the lots behind them, and for the
   * stepper's changed finish.
   */
  private double riseByReplacing(Stretch going, Stretch coming) {
    int stepper = going.stepper();
    SequenceCost here = adopted.sequence(stepper);
    long start = going.from() == 0 ? starts[stepper] : here.returnedAt(going.from() - 1);
    long added = 0;
    double rise = 0;
    for (int position = coming.from(); position < coming.until(); position++) {
      int lot = timelines[coming.stepper()].lotAt(position);
      added += batch.load(stepper, lot);
      long returned = batch.emulator(stepper).delayed(start, added);
      rise +=
          batch.costOfGuess(lot, returned) - adopted.sequence(coming.stepper()).costAt(position);
    }
    long delay = added - load(stepper, going.from(), going.until());
    return rise
        + riseByDelay(stepper, going.until(), timelines[stepper].length(), delay)
        + adopted.riseByOverrun(stepper, delay);
  }

  private double riseByDelay(int stepper, int from, int until, long delay) {
    SequenceCost sequence = adopted.sequence(stepper);
    StepperEmulator emulator = batch.emulator(stepper);
    double rise = 0;
    for (int position = from; position < until; position++) {
      int lot = timelines[stepper].lotAt(position);
      long returned = emulator.delayed(sequence.returnedAt(position), delay);
      rise += batch.costOfGuess(lot, returned) - sequence.costAt(position);
    }
    return rise;
  }

  private long load(int stepper, int from, int until) {
    return batch.workload(stepper).of(timelines[stepper], from, until);
  }
}
