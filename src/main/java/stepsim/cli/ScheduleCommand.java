package stepsim.cli;

import stepsim.question.Question;
import stepsim.question.Questions;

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
  @Nullable String timeLimit;

  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin TraceOption trace = new TraceOption();

  @Override
  Question prepare(Scenario scenario) {
return Questions.schedule(inputs(), options());
}
}
