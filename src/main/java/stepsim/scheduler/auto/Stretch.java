package stepsim.scheduler.auto;

/** Positions in a row of one stepper's sequence. An empty one is a place between two lots. */
record Stretch(int stepper, int from, int until) {
  /** Two that are to trade places. */
  record Pair(Stretch one, Stretch other) {}

  static Stretch ofOneLot(int stepper, int position) {
    return new Stretch(stepper, position, position + 1);
  }

  int length() {
    return until - from;
  }
}
