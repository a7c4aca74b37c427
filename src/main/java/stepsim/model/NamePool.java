package stepsim.model;

import stepsim.support.Internal;

/**
 * The masks or the families that lots draw from, each with the same chance.
 *
 * @param isNumbered whether the names are the stem with a number from 1, and not just the stem
 */
@Internal
public record NamePool(String stem, int count, boolean isNumbered) {
  static NamePool only(String name) {
    return new NamePool(name, 1, false);
  }

  static NamePool numbered(String stem, int count) {
    return new NamePool(stem, count, true);
  }

  /** Returns the name at an index from 0. */
  public String name(int index) {
    return isNumbered ? stem + (index + 1) : stem;
  }
}
