package stepsim.study;

import stepsim.support.Internal;

/** Whether the emulator's mean error is within the tolerance. */
public enum Verdict {
  /** The error's whole interval is inside the tolerance. */
  PASS,
  /** The whole interval is outside it. */
  FAIL,
  UNDECIDED;

  /**
   * All in one unit. One replication decides only where nothing is random.
   *
   * @param unseen what the error could be above its interval
   */
  @Internal
  public static Verdict on(Estimate error, double tolerance, boolean random, double unseen) {
    if (error.interval().isEmpty() && random) {
      return UNDECIDED;
    }
    Estimate.Interval range =
        error.interval().orElse(new Estimate.Interval(error.mean(), error.mean()));
    if (range.low() >= -tolerance && range.high() + unseen <= tolerance) {
      return PASS;
    }
    return range.low() > tolerance || range.high() + unseen < -tolerance ? FAIL : UNDECIDED;
  }
}
