package stepsim.study;

import java.util.List;
import java.util.Optional;

/**
 * A resource that sets a fleet's capacity.
 *
 * @param name the name of the stage, robot or mask; empty for the other resources
 * @param steppers the numbers of the steppers that have this limit, in order; empty for a resource
 *     that all steppers share
 * @param tied whether the other steppers have time to spare, because too many lots may run only on
 *     these
 */
public record Limit(
    Resource resource, Optional<String> name, List<Integer> steppers, boolean tied) {

  /** What can be in too short supply. */
  public enum Resource {
    ALIGNER,
    /** A stage other than the aligner. */
    STAGE,
    /** The stages in front of the aligner, which stand idle during set-ups. */
    TRACK,
    /** The ports, together with any side places. */
    PORTS,
    ROBOT,
    VEHICLES,
    /** The copies of one shared mask. */
    MASK,
    /** The stocker, since a shift's plan can have no more lots than the stocker holds. */
    STOCKER
  }

  public Limit {
    steppers = List.copyOf(steppers);
  }
}
