package stepsim.model;

/**
 * How a stepper or a chamber breaks down, whether it is in use or not.
 *
 * @param between from the end of one repair to the next failure
 */
public record Failures(Distribution between, Distribution repair) {
  /** The share of time under repair, in the long run. */
  public double downShare() {
    return repair.trueMean() / (between.trueMean() + repair.trueMean());
  }
}
