package stepsim.model;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * The vehicles, stocker and masks that all steppers share. Either number may be {@link
 * Tool#UNLIMITED}.
 *
 * @param stockerPlaces the places for lots that wait for a stepper, which are unlimited under a
 *     saturating supply. A returning lot always finds room
 * @param masks the limited copies of each mask; empty if every mask is at every stepper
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
