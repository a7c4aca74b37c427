package stepsim.scheduler.dispatch;

import java.util.HashMap;
import java.util.Map;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Offer;

/** The dispatch rule that takes the oldest lot that needs no set-up, and otherwise the oldest. */
final class SameSetup implements DispatchRule {
  /** This gives, by stepper number, the family that the track will have once its lots are done. */
  private final Map<Integer, String> families = new HashMap<>();

  @Override
  public Lot choose(Offer offer) {
    String family = families.get(offer.stepper().number());
    return family == null
        ? offer.first()
        : offer.firstWithoutSetupAfter(family).orElseGet(offer::first);
  }

  /** The family is noted only here, since a saturating supply may replace the chosen lot. */
  @Override
  public Stepper place(Lot lot, Offer offer) {
    Stepper stepper = offer.stepper();
    if (stepper.tool().needsSetups()) {
      lot.setup().ifPresent(family -> families.put(stepper.number(), family));
    }
    return stepper;
  }
}
