package stepsim.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scheduler.Budget;
import stepsim.study.Comparison;
import stepsim.study.PlanResult;
import stepsim.study.Reproduction;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;

/** A result in every form that a command delivers it. */
public final class Report {
  private final String screen;
  private final String json;
  private final List<Caveat> caveats;
  private final Map<String, OutputFolder.Content> files = new LinkedHashMap<>();

  private Report(Scenario scenario, String screen, String json, List<Caveat> caveats) {
    this.screen = screen;
    this.json = json;
    this.caveats = caveats;
    files.put("scenario.resolved.yaml", ScenarioYaml.of(scenario)::writeTo);
    if (scenario.supply() instanceof Supply.Listed list) {
      files.put(ScenarioYaml.LOT_LIST, Tables.lotList(list.lots(), scenario.fleet())::writeTo);
    }
  }

  public static Report of(RunResult result) {
    List<Caveat> caveats = Caveat.of(result);
    String screen = new RunScreen(result).text();
    Report report = new Report(result.scenario(), screen, RunJson.text(result, caveats), caveats);
    report.files.put("shifts.csv", Tables.shifts(result.shifts())::writeTo);
    report.files.put("stages.csv", Tables.stages(result.stages())::writeTo);
    report.files.put("steppers.csv", Tables.steppers(result.steppers())::writeTo);
    report.files.put("lot_times.csv", Tables.lotTimes(result.firstLots())::writeTo);
    report.files.put("timings.csv", Tables.timings(result.timings())::writeTo);
    return report;
  }

  public static Report of(PlanResult result) {
    Scenario scenario = result.scenario();
    List<Caveat> caveats =
        result.aligners().isEmpty() ? List.of() : Caveat.withoutMaskStage(scenario.fleet());
    Report report =
        new Report(scenario, PlanScreen.text(result), PlanJson.text(result, caveats), caveats);
    report.files.put("lot_times.csv", Tables.lotTimes(result.lots())::writeTo);
    return report;
  }

  public static Report of(ScheduleResult result) {
    PlanResult times = result.times();
    Report report =
        new Report(times.scenario(), PlanScreen.text(result), PlanJson.text(result), List.of());
    report.files.put("plan.csv", Tables.plan(times.lots())::writeTo);
    report.files.put("lot_times.csv", Tables.lotTimes(times.lots())::writeTo);
    return report;
  }

  public static Report of(Comparison result, Budget budget) {
    ComparisonReport parts = new ComparisonReport(result, budget);
    Report report = new Report(result.scenario(), parts.screen(), parts.json(), List.of());
    report.files.put("schedulers.csv", parts.standings()::writeTo);
    report.files.put("batches.csv", parts.batches()::writeTo);
    report.files.put("timings.csv", parts.timings()::writeTo);
    return report;
  }

  public static Report of(Reproduction result) {
    ReproductionTables tables = new ReproductionTables(result);
    String screen = new ReproductionScreen(result).text();
    Report report = new Report(result.scenario(), screen, tables.json(), List.of());
    report.files.put("by_method.csv", tables.byMethod()::writeTo);
    report.files.put("by_yield.csv", tables.byYield()::writeTo);
    report.files.put("by_lots.csv", tables.byLots()::writeTo);
    report.files.put("cases.csv", tables.cases()::writeTo);
    report.files.put("case_methods.csv", tables.byCaseAndMethod()::writeTo);
    report.files.put("timings.csv", tables.timings()::writeTo);
    return report;
  }

  public String screen() {
    return screen;
  }

  public String json() {
    return json;
  }

  public List<Caveat> caveats() {
    return caveats;
  }

  public void writeTo(OutputFolder folder) throws IOException {
    for (Map.Entry<String, OutputFolder.Content> file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    // Last, so that a script that sees a new result.json finds the tables that go with it.
    folder.write("result.json", out -> out.write(json));
  }
}
