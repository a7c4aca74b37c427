package stepsim.analysis.sweep;

import java.util.List;
import stepsim.model.Scenario;

/**
 * The designs of a sweep: every combination of the factors' values, with the last changing fastest.
 *
 * @param factors their scenario keys
 */
public record Grid(List<String> factors, List<Point> points) {
  /** One design: each factor's value as it was typed, and the scenario that results. */
  public record Point(List<String> values, Scenario scenario) {}
}
