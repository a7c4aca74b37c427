package stepsim.scheduler.auto;

/**
 * The consecutive positions of one stepper's sequence from {@code from} up to, but not including,
 * {@code until}. An empty stretch marks a place where lots can be inserted.
 */
record Stretch(int stepper, int from, int until) {
  /** Holds the two stretches that a move trades. */
  record Pair(Stretch one, Stretch other) {}

  static Stretch ofOneLot(int stepper, int position) {
    return new Stretch(stepper, position, position + 1);
  }

  int length() {
    return until - from;
  }
}
