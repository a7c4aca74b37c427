package stepsim.simulation.random;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Supply;

/** The lots that a replication gives to schedulers as one batch. */
public final class Batches {
  private Batches() {}

  /** The listed lots, or about as many as the supply brings in a shift. */
  public static int usualSize(Scenario scenario) {
    Supply supply = scenario.supply();
    if (supply instanceof Supply.Listed list) {
      return list.lots().size();
    }
    if (supply instanceof Supply.PerShift batch) {
      return batch.lots();
    }
    double length = (double) scenario.shifts().length();
    if (supply instanceof Supply.PerHour rate) {
      return (int) Math.ceil(rate.lots() * Millis.toHours(length));
    }
    double wafers =
        scenario.fleet().steppers().stream().mapToDouble(one -> length / one.tool().pace()).sum();
    return (int) Math.ceil(wafers / ((Supply.Generated) supply).mix().roughWafersPerLot());
  }

  /** A lot list is taken whole, with the recipes that these streams draw. */
  public static List<Lot> draw(Scenario scenario, Streams streams, int size) {
    if (scenario.supply() instanceof Supply.Listed list) {
      return new RecipeBook(scenario.fleet(), streams).lots(list.lots());
    }
    LotMix mix = ((Supply.Generated) scenario.supply()).mix();
    LotSequence sequence = new LotSequence(mix, scenario.fleet(), streams);
    return Stream.generate(() -> sequence.next(0)).limit(size).toList();
  }
}
