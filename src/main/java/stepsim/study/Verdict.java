package stepsim.study;

import java.util.List;
import stepsim.support.Internal;

/** Whether the emulator's mean error is within the tolerance. */
public enum Verdict {
  /** The error's whole interval is inside the tolerance. */
  PASS,
  /** The error's whole interval is outside the tolerance. */
  FAIL,
  /**
   * The run cannot tell, for example because the interval reaches both inside and outside the
   * tolerance.
   */
  UNDECIDED;

  /**
   * Judges the error against the tolerance. The error, the tolerance and {@code unseen} must be in
   * the same unit. A single replication decides only if nothing is random.
   *
   * @param unseen how far the true error could lie above the interval, through events that the run
   *     did not meet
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

  /** Several verdicts fail together if any fails, and pass if all do. */
  @Internal
  public static Verdict ofAll(List<Verdict> some) {
    if (some.contains(FAIL)) {
      return FAIL;
    }
    return some.contains(UNDECIDED) ? UNDECIDED : PASS;
  }
}
