package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.model.Outage;

/**
 * How the stops in the measured time compare with those of the long run. An interval cannot show
 * that: every replication starts at the same point of a calendar, with a new tool.
 *
 * @param longRunFactor what a saturated fleet delivers in the long run, over what was measured
 */
public record StopCoverage(List<Share> shares, double longRunFactor) {

  /**
   * The share of the time that one kind of stop takes, on average over a group of like steppers.
   *
   * @param stage that whose chambers fail alone; absent if the whole stepper halts
   */
  public record Share(
      int firstStepper,
      int lastStepper,
      Outage.Kind kind,
      Optional<String> stage,
      double measured,
      double longRun) {}

  /** The most by which a measured share is off. */
  public double widestGap() {
    return shares.stream().mapToDouble(one -> Math.abs(one.longRun - one.measured)).max().orElse(0);
  }
}
