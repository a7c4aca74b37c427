package stepsim.model;

import java.util.Optional;

/**
 * One machine of the fleet.
 *
 * @param number as users count, from 1
 * @param kind the index of its group in the fleet
 * @param name what the scenario calls it; empty if it has only its number
 * @param availableFrom the milliseconds from the start before which it takes no lot
 */
public record Stepper(int number, int kind, Tool tool, Optional<String> name, long availableFrom) {
  /** Makes a stepper that has no name, and is there from the start. */
  public Stepper(int number, int kind, Tool tool) {
    this(number, kind, tool, Optional.empty(), 0);
  }

  /** Returns its name or, if it has none, its number. */
  public String label() {
    return name.orElseGet(() -> String.valueOf(number));
  }
}
