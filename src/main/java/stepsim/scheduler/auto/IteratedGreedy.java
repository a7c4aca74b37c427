package stepsim.scheduler.auto;

import java.util.Arrays;
import java.util.OptionalLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;
import stepsim.emulator.FlowShop;
import stepsim.emulator.StepperEmulator;
import stepsim.scheduler.Budget;

/**
 * Shortens the makespan of a flow shop by iterated greedy search, after Ruiz and Stützle (2007).
 * Each round takes a few lots out, puts each back at its best position, and then moves single lots
 * until none can gain. A slightly worse result is sometimes accepted, to escape a local optimum.
 */
final class IteratedGreedy implements Improver {
  private final Parameters parameters;
  private final PlanningProblem batch;
  private final FlowShop shop;
  private final UniformRandomProvider random;
  private final int[] lots;
  private int[] best;
  private long bestMakespan;

  /**
   * The defaults are the values usually quoted for Ruiz and Stützle's method, and were not checked
   * against their paper. The benchmark {@code FlowShops} measures them together
   * (docs/performance.md).
   *
   * @param lotsTakenOut Each round takes this many lots out, so the batch must have at least as
   *     many. A higher value moves further from the current order, which then takes longer to
   *     improve.
   * @param temperature A round's result may be worse than the current order by this share of the
   *     mean stage time, on average, and still be accepted. A higher value leaves a local optimum
   *     more easily, but spends more rounds on poor orders.
   */
  record Parameters(int lotsTakenOut, double temperature) {
    static final Parameters DEFAULT =
        new Parameters(/* lotsTakenOut= */ 4, /* temperature= */ 0.04);
  }

  IteratedGreedy(
      PlanningProblem batch, FlowShop shop, int[] start, long seed, Parameters parameters) {
    this.parameters = parameters;
    this.batch = batch;
    this.shop = shop;
    random = new SplitMix64(seed);
    lots = start.clone();
    best = start;
    StepperEmulator emulator = batch.emulator(0);
    bestMakespan = emulator.makespan(emulator.newFrontier(), start, start.length);
  }

  @Override
  public void search(Budget.Meter meter, Goal goal) {
    double temperature = parameters.temperature() * batch.meanStageTime();
    int[] current = best;
    long currentMakespan = Long.MAX_VALUE;
    // The first round puts all lots into an empty shop, as Nawaz, Enscore and Ham do.
    int[] out = batch.longestFirst();
    while (!goal.isMetBy(bestMakespan) && !meter.isUsedUp()) {
      OptionalLong rebuilt = putBack(out, meter);
      if (rebuilt.isEmpty()) {
        return;
      }
      long makespan = improveByInsertions(rebuilt.getAsLong(), meter);
      if (makespan <= currentMakespan - temperature * StrictMath.log(random.nextDouble())) {
        current = shop.sequence();
        currentMakespan = makespan;
      }
      // Stops delay a longer order at least as much as a shorter one, so only the result needs
      // them.
      long withStops = batch.emulator(0).realReturn(makespan);
      if (withStops < bestMakespan) {
        best = shop.sequence();
        bestMakespan = withStops;
        meter.found(withStops);
      }
      shop.adopt(current);
      out = Arrays.copyOf(ArraySampler.shuffle(random, lots), parameters.lotsTakenOut());
      Arrays.stream(out).forEach(shop::remove);
    }
  }

  @Override
  public int[][] best() {
    return new int[][] {best};
  }

  /** Inserts the lots one by one. Returns the makespan, or nothing if the budget ended first. */
  private OptionalLong putBack(int[] out, Budget.Meter meter) {
    long makespan = 0;
    for (int lot : out) {
      if (meter.isUsedUp()) {
        return OptionalLong.empty();
      }
      makespan = insert(lot, meter);
    }
    return OptionalLong.of(makespan);
  }

  /** Moves each lot in turn to its best position until none gains, and returns the makespan. */
  private long improveByInsertions(long from, Budget.Meter meter) {
    ArraySampler.shuffle(random, lots);
    long makespan = from;
    int withoutGain = 0;
    for (int i = 0; withoutGain < lots.length && !meter.isUsedUp(); i = (i + 1) % lots.length) {
      shop.remove(lots[i]);
      long moved = insert(lots[i], meter);
      withoutGain = moved < makespan ? 0 : withoutGain + 1;
      makespan = moved;
    }
    return makespan;
  }

  /**
   * Inserts a lot at its best position. Ties are broken at random, so that the search keeps moving
   * among equally good orders.
   */
  private long insert(int lot, Budget.Meter meter) {
    meter.count();
    FlowShop.Insertion insertion = shop.bestInsertion(lot, random.nextInt(lots.length));
    shop.insert(insertion.position(), lot);
    return insertion.makespan();
  }
}
