package stepsim.analysis.capacity;

import java.util.List;
import java.util.Optional;
import stepsim.experiment.Runs;
import stepsim.experiment.SequentialTest;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;
import stepsim.study.Limit;
import stepsim.study.Precision;

/**
 * The answer to how much a cell can start.
 *
 * @param points the rates whose queues settled, in rising order
 * @param unsettled the rates whose queues did not settle in the longest run that is allowed
 * @param limit the lots per hour at 100% load
 * @param limits what sets that rate
 * @param most empty if no rate meets the goal
 */
record OperatingCurve(
    Scenario scenario,
    ScaledSupply supply,
    List<Point> points,
    List<Point> unsettled,
    Estimate limit,
    List<Limit> limits,
    Optional<Most> most,
    Precision precision) {

  /** The cell at one rate. */
  record Point(Runs runs, GoalCheck goal) {
    double lotsPerHour() {
      return runs.scenario().lotsPerHour().orElseThrow();
    }
  }

  /**
   * The greatest rate that meets the goal.
   *
   * @param setBy the figure of the goal that a higher rate would break
   * @param isBracketed whether runs on both sides of it settled; otherwise only its least value
   *     rests on runs
   */
  record Most(Estimate lotsPerHour, Goal.Figure setBy, boolean isBracketed) {}

  Goal goal() {
    return scenario.goal().orElse(Goal.KEEP_UP);
  }

  /** Returns the point at the scenario's own rate, unless the cell does not settle there. */
  Optional<Point> today() {
    return supply
        .today()
        .flatMap(
            rate ->
                points.stream()
                    .filter(
                        point -> Math.abs(point.lotsPerHour() / rate - 1) < SequentialTest.ROUNDING)
                    .findAny());
  }
}
