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
    SchedulerChoice choice = scenario.scheduler().named(name).withoutOwnLimits();
    return new Contender(name, Schedulers.of(choice, scenario.emulator(), budget, 1));
  }
}
