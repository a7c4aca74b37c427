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
 * Iterated greedy search for a flow shop, after Ruiz and Stützle (2007): take a few lots out, put
 * each back at its best position, and improve the result until no single lot can gain by moving.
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
      if (makespan < bestMakespan) {
        best = shop.sequence();
        bestMakespan = makespan;
        meter.found(makespan);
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

  /** The makespan with all these lots back in; absent if the budget ended first. */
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

  /** Ties are broken by chance, so that the search drifts across plateaus. */
  private long insert(int lot, Budget.Meter meter) {
    meter.count();
    FlowShop.Insertion insertion = shop.bestInsertion(lot, random.nextInt(lots.length));
    shop.insert(insertion.position(), lot);
    return insertion.makespan();
  }
}
