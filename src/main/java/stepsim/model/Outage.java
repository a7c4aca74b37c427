package stepsim.model;

import java.util.OptionalInt;

/**
 * A stop that is under way, as a scheduler sees it.
 *
 * @param stage that of the one chamber that is down; absent if the whole stepper is
 * @param holdsWafer whether a wafer is stuck in that chamber
 * @param expectedRemaining the mean of what remains of such stops after as long; never the draw
 */
public record Outage(
    Kind kind, OptionalInt stage, boolean holdsWafer, long elapsed, long expectedRemaining) {

  /** Why something is down. */
  public enum Kind {
    FAILURE,
    MAINTENANCE,
    /** The stepper has yet to arrive. What remains is then the exact time until it does. */
    NOT_ARRIVED
  }
}
