package stepsim.scheduler.auto;

/** Positions in a row of one stepper's sequence. An empty one is a place between two lots. */
record Stretch(int stepper, int from, int until) {
  int length() {
    return until - from;
  }
}
