package stepsim.measure.period;

import java.util.List;
import java.util.Optional;
import stepsim.measure.Window;
import stepsim.model.Scenario;

/**
 * Periods in a row that have the same fleet and the same mix, and so one capacity.
 *
 * @param scenario the fleet and the lots as if they never changed, at the highest of the rates
 */
public record Phase(Scenario scenario, List<Period> periods) {
  /**
   * A stretch of a run in which the supply has one rate.
   *
   * @param lotsPerHour empty if the supply has no rate of its own
   */
  public record Period(Window window, Optional<Double> lotsPerHour) {}

  /** Returns the highest lots per hour of the periods, if the supply has a rate. */
  public Optional<Double> peak() {
    return periods.stream().flatMap(period -> period.lotsPerHour().stream()).max(Double::compare);
  }

  public Window window() {
    return new Window(
        periods.get(0).window().from(), periods.get(periods.size() - 1).window().until());
  }

  /** Returns the first of the periods that have the highest rate. */
  public Window atPeak() {
    Optional<Double> peak = peak();
    return periods.stream()
        .filter(one -> one.lotsPerHour().equals(peak))
        .findFirst()
        .orElseThrow()
        .window();
  }
}
