package stepsim.analysis.compare;

import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.BatchCosts;

/** A scheduler under the name by which results list it. */
public record NamedScheduler(String name, Scheduler scheduler) {
  /**
   * A built-in scheduler that spends the whole budget: its own stopping rules are lifted, unless
   * the scenario sets them.
   */
  public static NamedScheduler atEqualBudget(
      String name, Scenario scenario, Objective objective, Budget budget) {
    SchedulerChoice choice = scenario.scheduler().named(name).withoutOwnLimits();
    return new NamedScheduler(
        name, Schedulers.of(choice, scenario.emulator(), BatchCosts.alone(objective), budget, 1));
  }
}
