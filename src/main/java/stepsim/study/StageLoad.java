package stepsim.study;

import stepsim.model.Stage;

/**
 * The shares of time that a stage's chambers spent processing and blocked, over a group of like
 * steppers.
 */
public record StageLoad(
    int firstStepper, int lastStepper, Stage stage, Estimate utilization, Estimate blocked) {}
