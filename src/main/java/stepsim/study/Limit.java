package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.support.Internal;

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
    STOCKER,
    /** Some lots may run only on steppers that are not yet available. */
    NO_STEPPER
  }

  public Limit {
    steppers = List.copyOf(steppers);
  }

  /** Returns the numbers of the steppers that have any of these limits, in order. */
  @Internal
  public static List<Integer> steppersOf(List<Limit> limits) {
    return limits.stream().flatMap(limit -> limit.steppers().stream()).sorted().toList();
  }

  /** Says whether some lots may run only on steppers that are not yet available. */
  @Internal
  public static boolean lacksStepper(List<Limit> limits) {
    return limits.stream().anyMatch(limit -> limit.resource() == Resource.NO_STEPPER);
  }
}
