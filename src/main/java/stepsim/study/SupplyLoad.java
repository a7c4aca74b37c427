package stepsim.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.support.Internal;

/**
 * The supply as a share of the fleet's capacity. The capacity is the greatest rate at which the
 * fleet can serve the whole mix of lots without its backlog growing for ever.
 *
 * @param share the load, where 1 means that the supply equals the capacity
 * @param doubt a sign that the fleet may not keep up even at a load below 1; empty if the run
 *     showed none
 * @param limits what sets the capacity; several if steppers of different kinds have different
 *     limits
 * @param withShortQueue the load if only about a shift's lots were waiting. It is present only
 *     where that load is above 1 and a longer queue lowers it, as under the rule same-mask
 */
public record SupplyLoad(
    Estimate share,
    Standing standing,
    Optional<Doubt> doubt,
    List<Limit> limits,
    OptionalDouble withShortQueue) {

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

  public SupplyLoad {
    limits = List.copyOf(limits);
  }

  /** Makes a load that names no limit. */
  public SupplyLoad(Estimate share, Standing standing, Optional<Doubt> doubt) {
    this(share, standing, doubt, List.of(), OptionalDouble.empty());
  }

  /** Says whether the fleet keeps up, but only once a long queue has built up. */
  public boolean needsLongQueue() {
    return standing == Standing.KEEPS_UP && withShortQueue.isPresent();
  }

  /**
   * Takes in a doubt from another run of the same supply. A fleet that seemed to keep up then
   * counts as at its limit. Any other standing is unchanged.
   */
  @Internal
  public SupplyLoad with(Optional<Doubt> found) {
    return standing == Standing.KEEPS_UP && found.isPresent()
        ? new SupplyLoad(share, Standing.AT_LIMIT, found, limits, withShortQueue)
        : this;
  }
}
