package stepsim.model;

import java.util.List;

/**
 * A lot that holds a port.
 *
 * @param elapsed how long it has been on its way in or out; 0 while it is docked
 * @param wafers those not yet back in the carrier, in order
 */
public record LotOnPort(Lot lot, Phase phase, long elapsed, List<WaferState> wafers) {
  /** Where the carrier is. */
  public enum Phase {
    LOADING,
    DOCKED,
    UNLOADING
  }

  public LotOnPort {
    wafers = List.copyOf(wafers);
  }
}
