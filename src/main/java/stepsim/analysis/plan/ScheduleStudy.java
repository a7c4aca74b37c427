package stepsim.analysis.plan;

import java.util.Optional;
import stepsim.analysis.question.Extensions;
import stepsim.analysis.question.Runners;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioFile;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.ScheduleResult;

/** Plans a scenario's listed lots as one batch. */
public final class ScheduleStudy {

  private final Scenario scenario;
  private final Extensions extensions;
  private final Budget budget;

  /** Without a time limit, the search gets the scenario's evaluations. */
  public ScheduleStudy(ScenarioFile file, Extensions extensions, Optional<Budget> timeLimit) {
    this.extensions = extensions;
    // By default, auto gets more evaluations for a single batch than for a shift. A time limit or a
    // custom scheduler makes no use of that number, so the scenario then stays as it is.
    boolean countsEvaluations = timeLimit.isEmpty() && extensions.scheduler().isEmpty();
    scenario = extensions.named(countsEvaluations ? file.forOneBatch() : file.scenario());
    budget = timeLimit.orElse(Budget.ofEvaluations(scenario.scheduler().evaluations()));
  }

  public ScheduleResult run(Runners runners) {
    Objective objective = extensions.objectiveOf(scenario);
    Scheduler scheduler =
        extensions
            .customPlanner(scenario)
            .orElseGet(() -> Schedulers.ofBatch(scenario, objective, budget, runners.threads()));
    return runners
        .watcher()
        .during(() -> PlanStudy.schedule(scenario, scheduler, objective), budget::latestProgress);
  }
}
