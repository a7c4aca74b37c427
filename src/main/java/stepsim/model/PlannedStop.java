package stepsim.model;

/**
 * One stop on a stepper's calendar. Times are in milliseconds from the start of the run.
 *
 * @param length how long the stop takes, which may be left to chance
 */
public record PlannedStop(long start, Distribution length) {
  /** Returns when the stop is over if it takes its mean time. */
  public long expectedEnd() {
    return start + length.planned();
  }
}
