package stepsim.scheduler.cost;

import java.util.List;
import stepsim.emulator.SequenceCost;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.scheduler.Objective;

/** The objectives under which a lot costs its weight for each millisecond after some time. */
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
      return lot.release();
    }

    /** Smith's rule: the least work for its weight goes first. */
    @Override
    public long rank(Lot lot, Stepper stepper) {
      Tool tool = stepper.tool();
      double work = (double) (lot.workAt(stepper, tool.aligner()) + tool.maskChange());
      double ratio = lot.ticket().weight() == 0 ? Double.MAX_VALUE : work / lot.ticket().weight();
      // The bits of a positive double rise with its value, and lose none of its digits.
      return Double.doubleToLongBits(ratio);
    }
  };

  /** Far from overflow. */
  static final long NEVER = Long.MAX_VALUE / 2;

  abstract long countsFrom(Lot lot);

  @Override
  public double cost(Lot lot, long returned) {
    return lot.ticket().weight() * (double) Math.max(0, returned - countsFrom(lot));
  }

  /** The same costs by a lot's index, from two arrays: a search asks for millions a second. */
  SequenceCost.LotCost inBatch(List<Lot> lots, long now) {
    double[] weights = lots.stream().mapToDouble(lot -> lot.ticket().weight()).toArray();
    long[] from = lots.stream().mapToLong(lot -> countsFrom(lot) - now).toArray();
    return (lot, returned) -> weights[lot] * (double) Math.max(0, returned - from[lot]);
  }
}
