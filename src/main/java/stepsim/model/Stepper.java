package stepsim.model;

/**
 * One machine of the fleet.
 *
 * @param number as users count, from 1
 * @param kind the index of its group in the fleet
 */
public record Stepper(int number, int kind, Tool tool) {}
