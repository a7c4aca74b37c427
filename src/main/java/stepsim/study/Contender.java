package stepsim.study;

import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.Schedulers;

/** A scheduler under the name by which results list it. */
public record Contender(String name, Scheduler scheduler) {
  /**
   * A built-in scheduler that spends the whole budget: its own stopping rules are lifted, unless
   * the scenario sets them.
   */
  public static Contender atEqualBudget(String name, Scenario scenario, Budget budget) {
    return of(scenario.scheduler().named(name).withoutOwnLimits(), scenario, budget);
  }

  /** One of the paper's methods runs until its own rule stops it, if it has one. */
  static Contender atOwnLimits(String name, Scenario scenario) {
    SchedulerChoice choice = scenario.scheduler().named(name);
    long evaluations = choice.hasOwnLimit() ? Long.MAX_VALUE : choice.evaluations();
    return of(choice, scenario, Budget.ofEvaluations(evaluations));
  }

  private static Contender of(SchedulerChoice choice, Scenario scenario, Budget budget) {
    return new Contender(choice.name(), Schedulers.of(choice, scenario.emulator(), budget, 1));
  }
}
