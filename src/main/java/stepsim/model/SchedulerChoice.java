package stepsim.model;

import java.util.HashMap;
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

  /** Another scheduler with the same budget and parameters. */
  public SchedulerChoice named(String other) {
    return new SchedulerChoice(other, evaluations, parameters);
  }

  /** Whether the search ends by a rule of its own, even with budget to spare. */
  public boolean hasOwnLimit() {
    return SearchParameter.LIMITS.stream().anyMatch(limit -> limit.isUsedBy(name));
  }

  /** Leaves it to the budget to end the search, but for limits that are set on purpose. */
  public SchedulerChoice withoutOwnLimits() {
    Map<SearchParameter, Double> lifted = new HashMap<>(parameters);
    SearchParameter.LIMITS.forEach(limit -> lifted.putIfAbsent(limit, limit.range().most()));
    return new SchedulerChoice(name, evaluations, lifted);
  }

  public double number(SearchParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.standard());
  }

  public int count(SearchParameter parameter) {
    return (int) number(parameter);
  }
}
