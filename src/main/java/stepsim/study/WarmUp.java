package stepsim.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/** A warm-up that was found by White's marginal standard error rule (MSER). */
public record WarmUp(int shifts, Finding finding) {

  /**
   * Whether the run after the warm-up can be taken for a steady state. The constants go from best
   * to worst.
   */
  public enum Finding {
    /** The shifts after the warm-up can be taken for a steady state. */
    SETTLED,
    /** The run has too few shifts to show where the warm-up ends. */
    TOO_SHORT,
    /** The figures still drift in the second half of the run. */
    NEVER_SETTLES
  }

  /** Combines two warm-ups into one with the greater number of shifts and the worse finding. */
  @Internal
  public WarmUp and(WarmUp other) {
    return new WarmUp(
        Math.max(shifts, other.shifts), Collections.max(List.of(finding, other.finding)));
  }

  /** Returns the scenario with the warm-up that was found, or unchanged if none was found. */
  @Internal
  public static Scenario applied(Scenario scenario, Optional<WarmUp> found) {
    return found
        .map(one -> scenario.copy().shifts(scenario.shifts().withWarmUp(one.shifts())).build())
        .orElse(scenario);
  }
}
