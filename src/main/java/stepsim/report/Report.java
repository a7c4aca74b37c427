package stepsim.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scheduler.Budget;
import stepsim.study.Comparison;
import stepsim.study.Diagnosis;
import stepsim.study.PlanResult;
import stepsim.study.Replay;
import stepsim.study.Reproduction;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.study.Verdict;
import stepsim.study.design.PortSizing;
import stepsim.study.design.Sweep;

/** A result in every form that a command delivers it. */
public final class Report {
  static final String RESOLVED_PLAN = "plan.resolved.csv";

  private final String screen;
  private final String json;
  private final List<Caveat> caveats;
  private final Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
  private boolean passed = true;
  private Function<Path, Optional<String>> advice = folder -> Optional.empty();

  private Report(Scenario scenario, String screen, String json, List<Caveat> caveats) {
    this.screen = screen;
    this.json = json;
    this.caveats = caveats;
    files.put(ScenarioYaml.FILE, ScenarioYaml.of(scenario)::writeTo);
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
    report.files.put("plan.csv", Tables.plan(times.plan())::writeTo);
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

  public static Report of(Diagnosis result) {
    DiagnosisTables tables = new DiagnosisTables(result);
    String screen = new DiagnosisScreen(result).text();
    List<Caveat> caveats = Caveat.of(result);
    Report report = new Report(result.scenario(), screen, tables.json(caveats), caveats);
    report.passed = result.verdict() == Verdict.PASS;
    report.advice = tables::replayAdvice;
    report.files.put("causes.csv", tables.causes()::writeTo);
    report.files.put("shifts.csv", Tables.shifts(result.shifts())::writeTo);
    result.plan().ifPresent(plan -> report.files.put(RESOLVED_PLAN, Tables.plan(plan)::writeTo));
    result
        .claims()
        .map(check -> DiagnosisTables.claims(check.lots()))
        .ifPresent(table -> report.files.put("claims.csv", table::writeTo));
    return report;
  }

  public static Report of(Replay result) {
    ReplayReport parts = new ReplayReport(result);
    Report report = new Report(result.scenario(), parts.screen(), parts.json(), List.of());
    report.files.put("trace.csv", parts.trace()::writeTo);
    report.files.put("lot_times.csv", parts.lots()::writeTo);
    return report;
  }

  public static Report of(Sweep result) {
    SweepReport parts = new SweepReport(result);
    List<Caveat> caveats = DesignCaveats.of(result);
    Report report = new Report(result.scenario(), parts.screen(), parts.json(caveats), caveats);
    report.files.put("sweep.csv", parts.designs()::writeTo);
    report.files.put("replications.csv", parts.replications()::writeTo);
    return report;
  }

  public static Report of(PortSizing result) {
    PortTables tables = new PortTables(result);
    List<Caveat> caveats = DesignCaveats.of(result);
    Report report =
        new Report(result.scenario(), new PortScreen(result).text(), tables.json(caveats), caveats);
    report.files.put("designs.csv", tables.designs()::writeTo);
    report.files.put("recommended.csv", tables.recommended()::writeTo);
    return report;
  }

  /** False only for a validation whose verdict is not pass. */
  public boolean passed() {
    return passed;
  }

  /** What a reader could do next with the files in the folder. */
  public Optional<String> advice(Path folder) {
    return advice.apply(folder);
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
