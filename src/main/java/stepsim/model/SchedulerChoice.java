package stepsim.model;

import java.util.Map;

/**
 * Which scheduler plans each shift.
 *
 * @param evaluations how many plans a search may try per call
 * @param parameters those that the scenario sets
 */
public record SchedulerChoice(
    String name, long evaluations, Map<SearchParameter, Double> parameters) {
  public SchedulerChoice {
    parameters = Map.copyOf(parameters);
  }

  public SchedulerChoice(String name, long evaluations) {
    this(name, evaluations, Map.of());
  }

  public double number(SearchParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.standard());
  }

  public int count(SearchParameter parameter) {
    return (int) number(parameter);
  }
}
