package stepsim.model;

/**
 * What all steppers share. Either number may be {@link Tool#UNLIMITED}.
 *
 * @param stockerPlaces for lots that wait for a stepper; a returning lot always finds room. It is
 *     unlimited under a saturating supply
 */
public record Logistics(int vehicles, int stockerPlaces) {
  public static final Logistics UNLIMITED = new Logistics(Tool.UNLIMITED, Tool.UNLIMITED);
}
