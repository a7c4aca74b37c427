package stepsim.scheduler;

import java.util.List;
import java.util.Optional;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;

/** A stepper that has room, and the lots that it may take now. It is valid for one decision. */
public interface Offer {
  /** In milliseconds from the start of the run. */
  long time();

  Stepper stepper();

  /** The stepper's work in hand. */
  StepperState state();

  /** The lot that was last sent to this stepper. */
  Optional<Lot> lastSent();

  /**
   * The waiting lots of the highest priority that it may take: by rank, and then by arrival. There
   * is at least one. Only as many are looked up as are read.
   */
  Iterable<Lot> lots();

  /** The first of those lots. */
  Lot first();

  /** The first of those lots that has this mask. */
  Optional<Lot> firstWith(Mask mask);

  /** The first of those lots that is of this family or names none, and so needs no set-up. */
  default Optional<Lot> firstWithoutSetupAfter(String family) {
    for (Lot lot : lots()) {
      if (lot.setup().orElse(family).equals(family)) {
        return Optional.of(lot);
      }
    }
    return Optional.empty();
  }

  /** The planned time that the lot's mask would take to get here; 0 if it needs no move. */
  long maskMove(Lot lot);

  /** The offers to the other steppers that hold the lot too, those with fewer wafers first. */
  List<Offer> rivalsFor(Lot lot);
}
