package stepsim.scheduler.auto;

import java.util.Arrays;
import stepsim.emulator.SequenceCost;
import stepsim.emulator.Timeline;

/**
 * What a move would add to the cost, by the lots' loads alone. That is far quicker than emulating
 * it, and tells the many moves that are hopeless. It learns how far off it tends to be.
 */
final class CostGuess {
  private final double learningRate;
  private final double margin;
  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private final FleetCost adopted;
  private final long[] starts;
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
    Arrays.setAll(starts, batch::overhead);
  }

  /** For a move that is yet to be made. The answer means nothing for stretches that overlap. */
  boolean mayAddAtMost(double loss, Stretch one, Stretch other) {
    if (one.stepper() != other.stepper()) {
      latest = riseByReplacing(one, other) + riseByReplacing(other, one);
    } else {
      latest = one.from() <= other.from() ? riseWithin(one, other) : riseWithin(other, one);
    }
    return latest <= loss + margin * meanError;
  }

  /** What the move that it was last asked about has really added. */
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

  /** Of the lots that come, and of those behind them. */
  private double riseByReplacing(Stretch going, Stretch coming) {
    int stepper = going.stepper();
    SequenceCost here = adopted.sequence(stepper);
    long start = going.from() == 0 ? starts[stepper] : here.returnedAt(going.from() - 1);
    long returned = start;
    double rise = 0;
    for (int position = coming.from(); position < coming.until(); position++) {
      int lot = timelines[coming.stepper()].lotAt(position);
      returned += batch.load(stepper, lot);
      rise +=
          batch.costs().ofLot(lot, returned) - adopted.sequence(coming.stepper()).costAt(position);
    }
    long delay = returned - start - load(stepper, going.from(), going.until());
    return rise
        + riseByDelay(stepper, going.until(), timelines[stepper].length(), delay)
        + adopted.riseByOverrun(stepper, delay);
  }

  private double riseByDelay(int stepper, int from, int until, long delay) {
    SequenceCost sequence = adopted.sequence(stepper);
    double rise = 0;
    for (int position = from; position < until; position++) {
      int lot = timelines[stepper].lotAt(position);
      rise +=
          batch.costs().ofLot(lot, sequence.returnedAt(position) + delay)
              - sequence.costAt(position);
    }
    return rise;
  }

  private long load(int stepper, int from, int until) {
    return batch.workload(stepper).of(timelines[stepper], from, until);
  }
}
