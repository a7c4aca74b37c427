package stepsim.simulation.event;

import java.util.List;

/**
 * A finished move between the stocker and a port, in either direction.
 *
 * @param drives one, unless a stop of the stepper took its vehicle away
 */
public record Trip(
    Journey journey,
    boolean toPort,
    long calledAt,
    long startedAt,
    List<Drive> drives,
    long endedAt) {
  /** A stretch in which it had a vehicle. */
  public record Drive(long from, long until) {}
}
