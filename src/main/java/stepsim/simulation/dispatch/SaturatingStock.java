package stepsim.simulation.dispatch;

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

  private SaturatingStock() {}

  /**
   * Returns the lots that the steppers can hold, plus a shift of work that waits for them. A
   * saturated fleet under shift plans has about as much in hand, so the two can be compared.
   */
  public static long lots(Scenario scenario) {
    double waiting = 0;
    double held = 0;
    for (Stepper stepper : scenario.fleet().steppers()) {
      Tool tool = stepper.tool();
      MeanWork work = scenario.meanWork(tool);
      double timePerLot = work.pace() * scenario.mix().wafersPerLot();
      waiting += Math.max(LEAST_WAITING, scenario.shifts().length() / timePerLot);
      held += tool.room() == Tool.UNLIMITED ? 2 * work.leastStay() / timePerLot : tool.room();
    }
    return (long) Math.ceil(held + Math.min(waiting, scenario.logistics().stockerPlaces()));
  }
}
