package stepsim.simulation.event;

import stepsim.model.Lot;
import stepsim.model.LotTimes;
import stepsim.model.Stepper;

/** A planned lot's way from the stocker and back. Each time is known once it has passed. */
public interface Journey {
  Lot lot();

  Stepper stepper();

  /** Its place among all the lots planned for its stepper, from 1. */
  int position();

  /** Whether it was planned between boundaries, to keep a saturated stepper in work. */
  boolean isTopUp();

  /** When it was first planned. */
  long plannedAt();

  /** When it got its present place in a queue, which is later if it was replanned. */
  long queuedAt();

  /**
   * From when it lacked only a port: it was planned, and it and all lots before it released. Under
   * replanning, it takes this over from the lot that had its place in the queue.
   */
  long readyAt();

  long portTakenAt();

  /** Later than that if it had to wait for a vehicle. */
  long departedAt();

  long dockedAt();

  long returnedAt();

  /** The times that the emulator also predicts. */
  default LotTimes times() {
    return new LotTimes(lot().ticket(), stepper().number(), position(), dockedAt(), returnedAt());
  }
}
