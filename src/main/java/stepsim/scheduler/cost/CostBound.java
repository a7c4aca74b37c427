package stepsim.scheduler.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.Lot;

/**
 * A cost that no plan for a batch can beat. Each lot costs what it would as the first, and queueing
 * adds the greater of two bounds on the {@link PooledFleet}.
 */
public final class CostBound {
  private final Parameters parameters;
  private final PooledFleet fleet;

  // By lot.
  private final double[] ownWeights;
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

  /** It is 0 for a custom objective, of which nothing is known but that. */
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

  /** At each time, what cannot yet be done of the lots that are due by then is late. */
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
   * Any weight up to a lot's own, times its delay, understates its cost. The weights are tuned to
   * make that bound high (Potts and Van Wassenhove, 1985), and each try gives a true one.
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
