package stepsim.scheduler.auto;

/**
 * When a search may stop before its budget ends.
 *
 * @param slack a gain of up to so many milliseconds is not worth looking for
 */
record Goal(long lowerBound, long slack) {
  /** A round gains about so many times as much as the longer one after it. */
  private static final int GAIN_OVER_NEXT = 4;

  boolean isMetBy(long makespan) {
    return makespan <= lowerBound + slack;
  }

  /** Whether a round that gained so much is a sign that a longer one would be wasted. */
  boolean isStalledAt(long gain) {
    return gain < GAIN_OVER_NEXT * slack;
  }
}
