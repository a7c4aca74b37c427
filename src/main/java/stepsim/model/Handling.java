package stepsim.model;

import java.util.function.UnaryOperator;
import stepsim.support.Internal;

/**
 * The times that a tool takes once per lot rather than per wafer, in milliseconds.
 *
 * @param load the move from the stocker onto a port
 * @param unload the time from the last wafer's finish until the carrier is lifted off its port
 * @param returnTrip the time from leaving the port until the carrier is back in the stocker
 * @param maskChange the aligner's change from one mask to another
 * @param trackSetup the set-up of the track between two families of lots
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

  /** Returns a copy with the change applied to the load, the unload and the return trip. */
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
