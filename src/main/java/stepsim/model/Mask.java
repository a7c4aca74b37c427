package stepsim.model;

import stepsim.support.Internal;

/** A reticle. A lot that names none has one of its own, which equals no other lot's. */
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
