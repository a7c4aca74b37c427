package stepsim.analysis.plan;

import java.util.List;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.ResultTables;
import stepsim.analysis.report.TraceTable;
import stepsim.measure.trace.SortedTrace;
import stepsim.model.Fleet;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.scenario.lots.LotTables;
import stepsim.study.PlanResult;
import stepsim.study.ScheduleResult;

/** Puts the report of a single plan together. */
public final class PlanReport {

  private PlanReport() {}

  public static Report of(PlanResult result) {
    Scenario scenario = result.scenario();
    List<ResultWarning> warnings = PlanWarnings.of(result);
    return new Report(
            scenario,
            PlanSummary.of(result),
            PlanJson.of(result),
            warnings,
            () -> PlanPage.of(result))
        .with("lot_times", ResultTables.lotTimes(result.lots(), scenario.fleet()));
  }

  public static Report of(ScheduleResult result) {
    PlanResult times = result.times();
    Fleet fleet = times.scenario().fleet();
    List<ResultWarning> warnings = PlanWarnings.of(times);
    return new Report(
            times.scenario(),
            PlanSummary.of(result),
            PlanJson.of(result),
            warnings,
            () -> PlanPage.of(result))
        .with("plan", LotTables.plan(times.plan(), fleet))
        .with("lot_times", ResultTables.lotTimes(times.lots(), fleet));
  }

  /** Also with every event. Times that are the emulator's are played with every effect off. */
  public static Report withTrace(Report report, PlanResult result) {
    Scenario scenario = PlanStudy.asPlayed(result.scenario(), result.method());
    return report.withTrace(
        TraceTable.of(
            scenario.fleet(),
            0,
            events ->
                SortedTrace.play(
                    scenario.fleet(),
                    tracer -> PlanStudy.simulate(scenario, result.plan(), 1, List.of(tracer)),
                    events)));
  }
}
