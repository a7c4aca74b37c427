package stepsim.study;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * The supply as a share of what the fleet can take in the long run.
 *
 * @param doubt what the run showed that a share below 1 leaves out; the fleet is then at its limit
 */
public record SupplyLoad(Estimate share, Standing standing, Optional<Doubt> doubt) {

  /** Whether the fleet keeps up. */
  public enum Standing {
    KEEPS_UP,
    /** Too close to its capacity to tell. */
    AT_LIMIT,
    OVERLOADED
  }

  /** Why a fleet may not keep up at a load below 1. */
  public enum Doubt {
    /** In every replication. */
    BACKLOG_GROWS,
    STOCKER_MAY_LIMIT
  }

  /** The same share, with what another run of the same supply has shown. */
  @Internal
  public SupplyLoad with(Optional<Doubt> found) {
    return standing == Standing.KEEPS_UP && found.isPresent()
        ? new SupplyLoad(share, Standing.AT_LIMIT, found)
        : this;
  }
}
