package stepsim.measure;

import java.util.OptionalInt;
import stepsim.study.Measure;

/**
 * One measure in one replication.
 *
 * @param stepper absent for the whole fleet
 */
public record Reading(Measure measure, OptionalInt stepper, double value) {
  public static Reading ofFleet(Measure measure, double value) {
    return new Reading(measure, OptionalInt.empty(), value);
  }
}
