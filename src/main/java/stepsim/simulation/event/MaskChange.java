package stepsim.simulation.event;

import stepsim.model.Lot;

/** A finished change to a lot's mask. Any stop in between is part of its span. */
public record MaskChange(int stepper, Lot lot, long startedAt, long endedAt) {}
