package stepsim.model;

import java.util.HashMap;
import java.util.Map;
import stepsim.support.Internal;

/**
 * Which scheduler plans each shift.
 *
 * @param objective the name of what its plans, or the dispatch rule auto, keep small
 * @param evaluations how many plans a search may try per call
 * @param parameters those that the scenario sets
 */
public record SchedulerChoice(
    String name, String objective, long evaluations, Map<SearchParameter, Double> parameters) {

  /** The default objective. */
  public static final String MAKESPAN = "makespan";

  public static final long MOST_EVALUATIONS = 1_000_000_000_000L;

  public SchedulerChoice {
    parameters = Map.copyOf(parameters);
  }

  public SchedulerChoice(String name, long evaluations, Map<SearchParameter, Double> parameters) {
    this(name, MAKESPAN, evaluations, parameters);
  }

  public SchedulerChoice(String name, long evaluations) {
    this(name, evaluations, Map.of());
  }

  /** Another scheduler with the same budget and parameters. */
  @Internal
  public SchedulerChoice named(String other) {
    return new SchedulerChoice(other, objective, evaluations, parameters);
  }

  @Internal
  public SchedulerChoice withObjective(String other) {
    return new SchedulerChoice(name, other, evaluations, parameters);
  }

  public boolean minimisesMakespan() {
    return objective.equals(MAKESPAN);
  }

  @Internal
  public SchedulerChoice withEvaluations(long other) {
    return new SchedulerChoice(name, objective, other, parameters);
  }

  /** Leaves it to the search's own rule to end it, if it has one. */
  @Internal
  public SchedulerChoice withoutBudget() {
    boolean endsByItself = SearchParameter.LIMITS.stream().anyMatch(limit -> limit.isUsedBy(name));
    return endsByItself ? withEvaluations(MOST_EVALUATIONS) : this;
  }

  /** Leaves it to the budget to end the search, but for limits that are set on purpose. */
  @Internal
  public SchedulerChoice withoutOwnLimits() {
    Map<SearchParameter, Double> lifted = new HashMap<>(parameters);
    SearchParameter.LIMITS.forEach(limit -> lifted.putIfAbsent(limit, limit.range().most()));
    return new SchedulerChoice(name, objective, evaluations, lifted);
  }

  /** With a parameter, unless that is already set. */
  @Internal
  public SchedulerChoice withDefault(SearchParameter parameter, double value) {
    Map<SearchParameter, Double> all = new HashMap<>(parameters);
    all.putIfAbsent(parameter, value);
    return new SchedulerChoice(name, objective, evaluations, all);
  }

  public double number(SearchParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.standard());
  }

  public int count(SearchParameter parameter) {
    return (int) number(parameter);
  }
}
