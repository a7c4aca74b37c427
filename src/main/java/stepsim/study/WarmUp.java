package stepsim.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/** A warm-up that was found by White's marginal standard error rule (MSER). */
public record WarmUp(int shifts, Finding finding) {

  /** Whether the rest of the run can be taken for a steady state. Later ones are worse. */
  public enum Finding {
    SETTLED,
    TOO_SHORT,
    NEVER_SETTLES
  }

  /** The longer of the two, and the worse finding. */
  @Internal
  public WarmUp and(WarmUp other) {
    return new WarmUp(
        Math.max(shifts, other.shifts), Collections.max(List.of(finding, other.finding)));
  }

  /** The scenario with the warm-up that was found for it, if one was. */
  @Internal
  public static Scenario applied(Scenario scenario, Optional<WarmUp> found) {
    return found
        .map(one -> scenario.copy().shifts(scenario.shifts().withWarmUp(one.shifts())).build())
        .orElse(scenario);
  }
}
