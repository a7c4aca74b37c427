package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepsim.model.Fleet;
import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** How many lots a saturating supply keeps in the cell under dispatching, waiting or held. */
public final class SaturatingStock {
  /**
   * The stock allows at least this many waiting lots for each stepper, so that a rule has a choice
   * however short a shift is. The value was set by judgement.
   */
  private static final int LEAST_WAITING = 20;

  /** The stock grows whenever steppers arrive. */
  private final NavigableMap<Long, Long> lotsFrom = new TreeMap<>(Map.of(0L, 0L));

  public SaturatingStock(Scenario scenario) {
    for (Fleet.Group group : scenario.fleet().groups()) {
      lotsFrom.put(group.availableFrom(), 0L);
    }
    lotsFrom.replaceAll((time, unused) -> lots(scenario, time));
  }

  long lotsAt(long time) {
    return requireNonNull(lotsFrom.floorEntry(time)).getValue();
  }

  /**
   * Returns the lots that the steppers can hold, plus a shift of work that waits for them. A
   * saturated fleet under shift plans has about as much in hand, so the two can be compared.
   */
  private static long lots(Scenario scenario, long time) {
    double waiting = 0;
    double held = 0;
    for (Stepper stepper : scenario.fleet().steppers()) {
      if (stepper.availableFrom() > time) {
        continue;
      }
      Tool tool = stepper.tool();
      MeanWork work = scenario.meanWork(tool);
      double timePerLot = work.pace() * scenario.mix().wafersPerLot();
      waiting += Math.max(LEAST_WAITING, scenario.shifts().length() / timePerLot);
      held += tool.room() == Tool.UNLIMITED ? 2 * work.leastStay() / timePerLot : tool.room();
    }
    return (long) Math.ceil(held + Math.min(waiting, scenario.logistics().stockerPlaces()));
  }
}
