package stepsim.model;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * What all steppers share. Either number may be {@link Tool#UNLIMITED}.
 *
 * @param stockerPlaces for lots that wait for a stepper; a returning lot always finds room. It is
 *     unlimited under a saturating supply
 * @param masks absent if every mask is at every stepper
 */
public record Logistics(int vehicles, int stockerPlaces, Optional<MaskCopies> masks) {
  public static final Logistics UNLIMITED =
      new Logistics(Tool.UNLIMITED, Tool.UNLIMITED, Optional.empty());

  @Internal
  public Logistics withVehicles(int other) {
    return new Logistics(other, stockerPlaces, masks);
  }

  @Internal
  public Logistics withStockerPlaces(int other) {
    return new Logistics(vehicles, other, masks);
  }

  @Internal
  public Logistics withMasks(Optional<MaskCopies> other) {
    return new Logistics(vehicles, stockerPlaces, other);
  }
}
