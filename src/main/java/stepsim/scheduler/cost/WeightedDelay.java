package stepsim.scheduler.cost;

import java.util.List;
import stepsim.emulator.SequenceCost;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.scheduler.Objective;

/**
 * The objectives under which a lot costs its weight for each millisecond that it is back after a
 * given time: its due time for tardiness, and its arrival for cycle time.
 */
enum WeightedDelay implements Objective {
  TARDINESS {
    @Override
    long countsFrom(Lot lot) {
      return lot.ticket().due().orElse(NEVER);
    }

    @Override
    public long rank(Lot lot, Stepper stepper) {
      return lot.ticket().weight() == 0 ? NEVER : countsFrom(lot);
    }
  },

  CYCLE_TIME {
    @Override
    long countsFrom(Lot lot) {
      return lot.arrival();
    }

    /**
     * Ranks by Smith's rule, under which the lot with the least work per unit of weight goes first.
     */
    @Override
    public long rank(Lot lot, Stepper stepper) {
      Tool tool = stepper.tool();
      double work = (double) (lot.workAt(stepper, tool.aligner()) + tool.maskChange());
      double ratio = lot.ticket().weight() == 0 ? Double.MAX_VALUE : work / lot.ticket().weight();
      // The bits of a positive double sort like its value, so the rank loses no precision.
      return Double.doubleToLongBits(ratio);
    }
  };

  /**
   * This time stands for "never due". It is half the largest long, so that sums do not overflow.
   */
  static final long NEVER = Long.MAX_VALUE / 2;

  /** Returns the time after which the lot starts to cost something, or {@link #NEVER}. */
  abstract long countsFrom(Lot lot);

  @Override
  public double cost(Lot lot, long returned) {
    return lot.ticket().weight() * (double) Math.max(0, returned - countsFrom(lot));
  }

  /**
   * Returns the same costs by a lot's index, with times that count from {@code now}. They are read
   * from two arrays, because a search asks for millions of costs a second.
   */
  SequenceCost.LotCost inBatch(List<Lot> lots, long now) {
    double[] weights = lots.stream().mapToDouble(lot -> lot.ticket().weight()).toArray();
    long[] from = lots.stream().mapToLong(lot -> countsFrom(lot) - now).toArray();
    return (lot, returned) -> weights[lot] * (double) Math.max(0, returned - from[lot]);
  }
}
