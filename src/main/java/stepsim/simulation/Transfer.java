package stepsim.simulation;

import stepsim.model.Robot;

/**
 * A wafer that a robot has just put down.
 *
 * @param workTime from the robot's setting out, without any stop of the stepper
 */
public record Transfer(Journey journey, int wafer, Robot robot, long workTime, long endedAt) {}
