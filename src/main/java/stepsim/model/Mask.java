package stepsim.model;

import stepsim.support.Internal;

/**
 * A reticle. A lot that names no mask gets one of its own, which equals no other lot's mask.
 *
 * @param shared true for a named mask, which several lots may need; false for a lot's own mask,
 *     which bears the lot's name
 */
public record Mask(String name, boolean shared) {
  @Internal
  public static Mask named(String name) {
    return new Mask(name, true);
  }

  @Internal
  public static Mask ownedBy(String lot) {
    return new Mask(lot, false);
  }
}
