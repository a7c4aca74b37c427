package stepsim.simulation.event;

/**
 * A finished move between the stocker and a port, in either direction.
 *
 * @param driveTime without any stop of the stepper
 */
public record Trip(
    Journey journey, boolean toPort, long calledAt, long startedAt, long driveTime, long endedAt) {}
