package stepsim.simulation.event;

/**
 * A wafer that a robot has just put down.
 *
 * @param robot which of the tool's, from 0
 * @param workTime from the robot's setting out, without any stop of the stepper
 */
public record Transfer(Journey journey, int wafer, int robot, long workTime, long endedAt) {}
