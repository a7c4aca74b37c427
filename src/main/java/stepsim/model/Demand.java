package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import stepsim.support.Internal;

/**
 * What a scenario's supply asks of the fleet: when lots come, and what they are like. Other code
 * asks this, and does not test the kind of {@link Supply}, so a new kind is described in one place.
 */
@Internal
public sealed interface Demand permits GeneratedDemand, ListedDemand {

  /** Describes a supply whose shifts have the given length in milliseconds. */
  static Demand of(Supply supply, long shiftLength) {
    return supply instanceof Supply.Listed list
        ? new ListedDemand(list, shiftLength)
        : new GeneratedDemand((Supply.Generated) supply, shiftLength);
  }

  /** Describes the lots, without regard to when they come. */
  Mix mix();

  /** Returns the rate that the supply states. A list and a saturating supply state none. */
  Optional<Double> lotsPerHour();

  /**
   * Returns the lots per hour that arrive while the supply lasts. That is the stated rate or, for a
   * list, the rate between its first and its last release. A saturating supply has no such rate,
   * and nor has a list whose lots all come within a shift.
   */
  Optional<Double> arrivalRate();

  /**
   * Returns how many lots come in a usual shift. A list counts as one batch, however it is timed.
   */
  int lotsPerBatch(Fleet fleet);

  /** Returns the earliest time after the given one at which a lot can come, if any still can. */
  OptionalLong nextArrivalAfter(long time);

  /**
   * Says whether lots are released just so that no stepper runs out of work. Throughput then
   * measures the fleet's capacity, while cycle time and stocker level only reflect that rule.
   */
  boolean isSaturating();

  /** Says whether lots come at random times, so that none is there at the first boundary. */
  boolean arrivesAtRandom();

  /** Returns the lots if they are listed. A supply that generates lots never ends. */
  Optional<List<LotTicket>> list();

  /** Returns what lots are drawn from, if they are generated. */
  Optional<LotMix> generator();

  /** Returns a supply of the same lots in which they are always at hand. */
  Supply saturated();

  /**
   * Returns a supply of other lots, at so many times the rate. Lots by the shift are rounded to a
   * whole number. The supply must generate its lots.
   */
  Supply with(LotMix mix, double level);

  /** Returns a supply at the same rate whose lots have another size. It must generate its lots. */
  default Supply withSize(LotMix.Size size) {
    return with(generator().orElseThrow().withSize(size), 1);
  }

  default boolean isListed() {
    return list().isPresent();
  }
}
