package stepsim.analysis.choose;

import java.util.Optional;
import stepsim.model.Goal;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;

/**
 * How a design fares if one input is off.
 *
 * @param holds the values for which the means stay within the goal; empty if none was found
 */
record Sensitivity(UncertainKey input, GoalCheck atLow, GoalCheck atHigh, Optional<Range> holds) {
  /** Both ends belong to the range. */
  record Range(double from, double until) {}

  boolean holdsThroughout() {
    return holds.equals(Optional.of(new Range(input.low(), input.high())));
  }

  /**
   * Returns a figure at one end. A fleet that falls behind for good has none but its load, since
   * the others grow for ever.
   */
  static Optional<Estimate> figure(GoalCheck end, Goal.Figure figure) {
    return end.conditionOn(figure)
        .filter(
            one -> !end.fallsBehind() || one.periodFrom().isPresent() || figure == Goal.Figure.LOAD)
        .map(GoalCheck.Condition::value);
  }
}
