package stepsim.model;

import java.util.function.UnaryOperator;
import stepsim.support.Internal;

/**
 * The times that a tool takes per lot.
 *
 * @param unload from the last wafer's finish until the carrier is lifted off its port
 * @param returnTrip from then until it is back in the stocker
 * @param trackSetup between two families of lots
 */
public record Handling(
    Distribution load,
    Distribution unload,
    Distribution returnTrip,
    Distribution maskChange,
    Distribution trackSetup) {
  static Handling fixed(long load, long unload, long maskChange) {
    return new Handling(
        new Distribution.Fixed(load),
        new Distribution.Fixed(unload),
        Distribution.zero(),
        new Distribution.Fixed(maskChange),
        Distribution.zero());
  }

  /** With the load, the unload and the return trip changed. */
  @Internal
  public Handling withEachMove(UnaryOperator<Distribution> change) {
    return new Handling(
        change.apply(load), change.apply(unload), change.apply(returnTrip), maskChange, trackSetup);
  }

  @Internal
  public Handling withReturnTrip(Distribution other) {
    return new Handling(load, unload, other, maskChange, trackSetup);
  }

  @Internal
  public Handling withMaskChange(Distribution other) {
    return new Handling(load, unload, returnTrip, other, trackSetup);
  }

  @Internal
  public Handling withTrackSetup(Distribution other) {
    return new Handling(load, unload, returnTrip, maskChange, other);
  }
}
