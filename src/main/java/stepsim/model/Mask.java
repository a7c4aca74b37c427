package stepsim.model;

import org.jspecify.annotations.Nullable;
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

  // The methods that a record gets by default are slow, and masks are compared at every turn.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mask mask && shared == mask.shared && name.equals(mask.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Boolean.hashCode(shared);
  }
}
