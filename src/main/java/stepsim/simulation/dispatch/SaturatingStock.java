package stepsim.simulation.dispatch;

import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** How many lots a saturating supply keeps in the cell under dispatching, waiting or held. */
public final class SaturatingStock {
  /** For each stepper, so that a rule has a choice however short a shift is. */
  private static final int LEAST_WAITING = 20;

  private SaturatingStock() {}

  /** A shift of work waits, which is what a shift plan has in hand on average. */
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
