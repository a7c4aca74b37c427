package stepsim.testing;

import java.util.List;
import stepsim.model.LotTimes;
import stepsim.model.Stepper;
import stepsim.study.PlanResult;

/** The rule of priority, checked from the times that a user sees. */
public final class Priorities {
  private Priorities() {}

  /** No lot leaves the stocker ahead of a hotter one of its stepper that is released by then. */
  public static boolean areKeptIn(PlanResult result) {
    List<Stepper> steppers = result.scenario().fleet().steppers();
    for (LotTimes lot : result.lots()) {
      long left = lot.docked() - steppers.get(lot.stepper() - 1).tool().load();
      for (LotTimes other : result.lots()) {
        boolean behind = other.stepper() == lot.stepper() && other.position() > lot.position();
        if (behind
            && other.lot().priority() > lot.lot().priority()
            && other.lot().release() <= left) {
          return false;
        }
      }
    }
    return true;
  }
}
