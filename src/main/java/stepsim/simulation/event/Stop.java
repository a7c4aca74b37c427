package stepsim.simulation.event;

import java.util.OptionalInt;
import stepsim.model.Outage;

/**
 * Which stop has begun or ended.
 *
 * @param stage that of the one chamber that fails; absent if the whole stepper halts
 * @param chamber which of the stage's, from 0
 */
public record Stop(int stepper, Outage.Kind kind, OptionalInt stage, int chamber) {}
