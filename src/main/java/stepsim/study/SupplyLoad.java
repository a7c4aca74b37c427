package stepsim.study;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * The supply as a share of what the fleet can take in the long run.
 *
 * @param share the load, where 1 means that the supply equals the capacity
 * @param doubt a sign that the fleet may not keep up even at a load below 1; empty if the run
 *     showed none
 */
public record SupplyLoad(Estimate share, Standing standing, Optional<Doubt> doubt) {

  /** Whether the fleet keeps up. */
  public enum Standing {
    KEEPS_UP,
    /** The fleet is too close to its capacity to tell whether it keeps up. */
    AT_LIMIT,
    OVERLOADED
  }

  /** Why a fleet may not keep up at a load below 1. */
  public enum Doubt {
    /** The backlog grew in every replication. */
    BACKLOG_GROWS,
    /** The stocker may be too small to keep the steppers supplied. */
    STOCKER_MAY_LIMIT
  }

  /**
   * Takes in a doubt from another run of the same supply. A fleet that seemed to keep up then
   * counts as at its limit. Any other standing is unchanged.
   */
  @Internal
  public SupplyLoad with(Optional<Doubt> found) {
    return standing == Standing.KEEPS_UP && found.isPresent()
        ? new SupplyLoad(share, Standing.AT_LIMIT, found)
        : this;
  }
}
