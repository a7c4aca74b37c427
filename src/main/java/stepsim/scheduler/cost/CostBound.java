package stepsim.scheduler.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.Lot;

/**
 * Computes a cost that no plan for a batch can beat. Each lot costs at least what it would if it
 * went first on its best stepper. Not all lots can go first, so the bound adds a cost for queueing:
 * the greater of two bounds on the {@link PooledFleet}.
 */
public final class CostBound {
  private final Parameters parameters;
  private final PooledFleet fleet;

  /** These are the lots' weights, with 0 for a lot that can never be late. */
  private final double[] ownWeights;

  /** Queueing adds to a lot's cost only if the lot is back after this time. */
  private final double[] delayedFrom;

  /**
   * These trade the bound's tightness against its time, and the bound is valid whatever they are.
   * The defaults are round figures set by judgement; no measurement of a single one is on record.
   *
   * @param mostRounds Each of the two bounds makes at most this many passes over the lots. A higher
   *     value tends to tighten the bound.
   * @param mostLotsTimed The passes of one bound visit at most this many lots in all, so that a
   *     long list is not held up: 2,000 lots get 50 passes. There is always one pass.
   * @param firstStep The first pass moves the weight of a lot with an average delay by this share
   *     of the lot's own weight. A higher value gets far sooner, but overshoots more.
   * @param lastStep The steps shrink geometrically towards this share. A lower value tunes the
   *     weights more finely, but leaves fewer passes with large steps.
   */
  private record Parameters(int mostRounds, int mostLotsTimed, double firstStep, double lastStep) {
    static final Parameters DEFAULT =
        new Parameters(
            /* mostRounds= */ 200,
            /* mostLotsTimed= */ 100_000,
            /* firstStep= */ 0.3,
            /* lastStep= */ 0.001);
  }

  private CostBound(
      Emulator emulator,
      WeightedDelay objective,
      LowerBound bounds,
      long[] soonest,
      Parameters parameters) {
    this.parameters = parameters;
    List<Lot> lots = emulator.lots();
    fleet = new PooledFleet(emulator, bounds.workloads());
    ownWeights = new double[soonest.length];
    delayedFrom = new double[soonest.length];
    for (int lot = 0; lot < soonest.length; lot++) {
      long from = objective.countsFrom(lots.get(lot));
      if (from != WeightedDelay.NEVER) {
        ownWeights[lot] = lots.get(lot).ticket().weight();
        delayedFrom[lot] = (double) Math.max(soonest[lot], from - emulator.now());
      }
    }
  }

  /**
   * Returns the bound. For a custom objective it is 0, since all that is known of such costs is
   * that none is negative.
   */
  public static double of(BatchCosts costs, LowerBound bounds) {
    if (!(costs.objective() instanceof WeightedDelay objective)) {
      return 0;
    }
    long[] soonest = bounds.soonestReturns();
    double asFirst =
        IntStream.range(0, soonest.length).mapToDouble(lot -> costs.ofLot(lot, soonest[lot])).sum();
    CostBound queueing =
        new CostBound(costs.emulator(), objective, bounds, soonest, Parameters.DEFAULT);
    return asFirst + Math.max(queueing.byOverdueWork(), queueing.byLesserWeights());
  }

  /**
   * Adds up, over time, the weight of the work that is already due but cannot yet be done. For
   * example, if 5 h of work are due by hour 3, at least 2 h of that work are late at hour 3.
   */
  private double byOverdueWork() {
    int[] lots = fleet.byWeightPerWork(ownWeights);
    double[] dueTimes =
        Arrays.stream(lots)
            .filter(lot -> ownWeights[lot] > 0)
            .mapToDouble(lot -> delayedFrom[lot])
            .sorted()
            .toArray();
    int stride = 1 + dueTimes.length / rounds();
    double sum = 0;
    for (int i = 0; i < dueTimes.length; i += stride) {
      double from = dueTimes[i];
      double until = i + stride < dueTimes.length ? dueTimes[i + stride] : Double.POSITIVE_INFINITY;
      int[] due = Arrays.stream(lots).filter(lot -> delayedFrom[lot] <= from).toArray();
      sum += fleet.unfinishedWeight(due, ownWeights, from, until);
    }
    return sum;
  }

  /**
   * Bounds the cost by a weighted sum of delays in which an early lot counts as negative. With any
   * weights from 0 up to the lots' own, that sum is at most the true cost. So every choice of
   * weights gives a valid bound, and the method searches for weights that make the bound high
   * (Potts and Van Wassenhove, 1985).
   */
  private double byLesserWeights() {
    double[] weights = ownWeights.clone();
    int steps = rounds();
    double best = 0;
    for (int step = 0; step < steps; step++) {
      double[] delays = fleet.returns(weights);
      Arrays.setAll(delays, lot -> ownWeights[lot] == 0 ? 0 : delays[lot] - delayedFrom[lot]);
      best =
          Math.max(
              best,
              IntStream.range(0, weights.length)
                  .mapToDouble(lot -> weights[lot] * delays[lot])
                  .sum());
      double length =
          parameters.firstStep()
              * StrictMath.pow(
                  parameters.lastStep() / parameters.firstStep(), (double) step / steps);
      moveTowardsLateLots(weights, delays, length);
    }
    return best;
  }

  /** Raises the weights of late lots and lowers the weights of early lots: a subgradient step. */
  private void moveTowardsLateLots(double[] weights, double[] delays, double length) {
    double usualDelay = Math.max(1, Arrays.stream(delays).map(Math::abs).average().orElseThrow());
    for (int lot = 0; lot < weights.length; lot++) {
      double moved = weights[lot] + length * ownWeights[lot] * delays[lot] / usualDelay;
      weights[lot] = Math.max(0, Math.min(ownWeights[lot], moved));
    }
  }

  private int rounds() {
    return Math.max(
        1, Math.min(parameters.mostRounds(), parameters.mostLotsTimed() / ownWeights.length));
  }
}
