package stepsim.simulation.random;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Demand;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.Scenario;

/** The lots that a replication gives to schedulers as one batch. */
public final class Batches {
  private Batches() {}

  /** Returns the number of listed lots, or about as many as the supply brings in a shift. */
  public static int usualSize(Scenario scenario) {
    return scenario.demand().lotsPerBatch(scenario.fleet());
  }

  /**
   * Draws a batch of {@code size} lots. A lot list is instead returned whole, whatever the size,
   * with recipes drawn from the streams.
   */
  public static List<Lot> draw(Scenario scenario, Streams streams, int size) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      return new RecipeBook(scenario.fleet(), streams).lotsToPlan(demand.list().orElseThrow());
    }
    LotMix mix = demand.generator().orElseThrow();
    LotSequence sequence = new LotSequence(mix, scenario.fleet(), streams);
    return Stream.generate(() -> sequence.next(0)).limit(size).toList();
  }
}
