package stepsim.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.plan.PlanReport;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.Scenario;
import stepsim.report.Report;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.study.ScheduleResult;

/** Plans one batch. */
@Command(
    name = "schedule",
    description = "Plan a lot list from empty tools, and say how much better a plan could be.",
    footer = {"", "Example: stepsim schedule fab.yaml --lots lots.csv --time-limit 2s"})
final class ScheduleCommand extends ScenarioCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Search for this long, as in 2s. The plan may then differ between runs.")
  private @Nullable String timeLimit;

  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin private TraceOption trace = new TraceOption();

  @Override
  Function<RunnerFactory, Report> prepare(Scenario given) {
    requireList(given);
    Scenario scenario = timeLimit == null ? forOneBatch() : given;
    Budget budget = search.budget(scenario, timeLimit);
    Scheduler chosen =
        Schedulers.ofBatch(scenario, Objectives.of(scenario.scheduler()), budget, search.threads());
    return runners -> {
      ScheduleResult result =
          runners
              .progress()
              .during(() -> PlanStudy.schedule(scenario, chosen), budget::latestProgress);
      Report report = PlanReport.of(result);
      return trace.isGiven() ? PlanReport.withTrace(report, result.times()) : report;
    };
  }
}
