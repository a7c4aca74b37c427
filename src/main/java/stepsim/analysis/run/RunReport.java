package stepsim.analysis.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.ResultTables;
import stepsim.analysis.report.TraceTable;
import stepsim.analysis.shared.GroupTables;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.trace.SortedTrace;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.scheduler.Scheduler;
import stepsim.study.RunResult;

/** Puts the report of a run together. */
public final class RunReport {

  private RunReport() {}

  public static Report of(RunResult result) {
    List<ResultWarning> warnings = RunWarnings.of(result);
    Report report =
        new Report(
                result.scenario(),
                new RunSummary(result).summary(),
                RunJson.of(result),
                warnings,
                () -> new RunPage(result).page())
            .with("metrics", RunTables.metrics(result))
            .with("shifts", ResultTables.shifts(result.shifts()))
            .with("stages", RunTables.stages(result))
            .with("steppers", RunTables.steppers(result));
    for (Breakdown breakdown : Breakdown.values()) {
      if (!breakdown.in(result).isEmpty()) {
        report.with(breakdown.plural(), breakdown.table(result));
      }
    }
    if (!result.layerSharing().isEmpty()) {
      report.with("layer_steppers", RunTables.layerSteppers(result));
    }
    if (!result.groups().isEmpty()) {
      report.with("groups", new GroupTables(result.groups(), result.scenario().fleet()).table());
    }
    if (!result.periods().isEmpty()) {
      report.with("periods", new PeriodTables(result).table());
    }
    return report
        .with("lot_times", ResultTables.lotTimes(result.firstLots(), result.scenario().fleet()))
        .with("timings", RunTables.timings(result.timings()));
  }

  /**
   * Returns the report with a trace of every event. The replications are played again to write the
   * trace, so the runner must have one thread to keep them in order.
   */
  static Report withTrace(
      RunStudy.Traceable run, Function<Scenario, Scheduler> schedulers, TaskRunner runner) {
    int replications = run.replications().size();
    return of(run.result())
        .withTrace(
            TraceTable.ofReplications(
                run.result().scenario().fleet(),
                rows ->
                    runner.run(
                        replications,
                        number ->
                            trace(run, schedulers.apply(run.result().scenario()), number, rows))));
  }

  private static int trace(
      RunStudy.Traceable run, Scheduler scheduler, int number, Consumer<TraceTable.Row> rows) {
    Scenario scenario = run.result().scenario();
    SortedTrace.play(
        scenario.fleet(),
        tracer -> run.replications().get(number - 1).playAgain(scenario, scheduler, number, tracer),
        event -> rows.accept(new TraceTable.Row(number, event)));
    return number;
  }
}
