package stepsim.model;

import java.util.HashMap;
import java.util.Map;
import stepsim.support.Internal;

/**
 * Which scheduler plans each shift, and with what settings.
 *
 * @param objective the name of what the scheduler's plans, or the dispatch rule {@code auto}, keep
 *     small
 * @param evaluations how many plans a search may try per call
 * @param parameters the search parameters that the scenario sets; the others have their defaults
 * @param knowsMaintenance whether shift plans and dispatch rules see the maintenance to come
 */
public record SchedulerChoice(
    String name,
    String objective,
    long evaluations,
    Map<SearchParameter, Double> parameters,
    boolean knowsMaintenance) {

  /** This objective applies where a scenario names none. */
  public static final String MAKESPAN = "makespan";

  public static final long MOST_EVALUATIONS = 1_000_000_000_000L;

  public SchedulerChoice {
    parameters = Map.copyOf(parameters);
  }

  public SchedulerChoice(
      String name, String objective, long evaluations, Map<SearchParameter, Double> parameters) {
    this(name, objective, evaluations, parameters, false);
  }

  public SchedulerChoice(String name, long evaluations, Map<SearchParameter, Double> parameters) {
    this(name, MAKESPAN, evaluations, parameters);
  }

  public SchedulerChoice(String name, long evaluations) {
    this(name, evaluations, Map.of());
  }

  /** Returns a choice of another scheduler with the same objective, budget and parameters. */
  @Internal
  public SchedulerChoice named(String other) {
    return new SchedulerChoice(other, objective, evaluations, parameters, knowsMaintenance);
  }

  @Internal
  public SchedulerChoice withObjective(String other) {
    return new SchedulerChoice(name, other, evaluations, parameters, knowsMaintenance);
  }

  @Internal
  public SchedulerChoice knowingMaintenance(boolean knows) {
    return new SchedulerChoice(name, objective, evaluations, parameters, knows);
  }

  public boolean minimisesMakespan() {
    return objective.equals(MAKESPAN);
  }

  @Internal
  public SchedulerChoice withEvaluations(long other) {
    return new SchedulerChoice(name, objective, other, parameters, knowsMaintenance);
  }

  /**
   * Lifts the budget if the search has a stopping rule of its own, so that this rule ends the
   * search. Any other search keeps its budget.
   */
  @Internal
  public SchedulerChoice withoutBudget() {
    boolean endsByItself = SearchParameter.LIMITS.stream().anyMatch(limit -> limit.isUsedBy(name));
    return endsByItself ? withEvaluations(MOST_EVALUATIONS) : this;
  }

  /**
   * Lifts the search's own stopping limits, so that the budget ends the search. A limit that is
   * already set is kept.
   */
  @Internal
  public SchedulerChoice withoutOwnLimits() {
    Map<SearchParameter, Double> lifted = new HashMap<>(parameters);
    SearchParameter.LIMITS.forEach(limit -> lifted.putIfAbsent(limit, limit.range().most()));
    return new SchedulerChoice(name, objective, evaluations, lifted, knowsMaintenance);
  }

  /** Returns a copy with the parameter set to the value, unless the parameter is already set. */
  @Internal
  public SchedulerChoice withDefault(SearchParameter parameter, double value) {
    Map<SearchParameter, Double> all = new HashMap<>(parameters);
    all.putIfAbsent(parameter, value);
    return new SchedulerChoice(name, objective, evaluations, all, knowsMaintenance);
  }

  public double number(SearchParameter parameter) {
    return parameters.getOrDefault(parameter, parameter.standard());
  }

  public int count(SearchParameter parameter) {
    return (int) number(parameter);
  }
}
