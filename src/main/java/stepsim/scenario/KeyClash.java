package stepsim.scenario;

import stepsim.input.InputException;

/**
 * Says that two choices set the same key, however each of them spells it, and so cannot both be
 * made.
 */
public final class KeyClash extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String earlierOrigin;
  private final String laterOrigin;
  private final String key;

  KeyClash(KeyOverride earlier, KeyOverride later) {
    earlierOrigin = earlier.origin();
    laterOrigin = later.origin();
    key = earlier.dottedPath();
  }

  /** Returns the error for a clash where both changes were meant to hold. */
  public InputException asError() {
    return new InputException(
        laterOrigin,
        "this would undo " + key + ", which is set at " + earlierOrigin + ". Give each key once.");
  }
}
