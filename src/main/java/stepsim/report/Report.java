package stepsim.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.PlanFile;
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
import stepsim.study.TaskRunner;
import stepsim.study.Verdict;
import stepsim.study.design.PortSizing;
import stepsim.study.design.Sweep;

/** A result in every form that a command delivers it. */
public final class Report {
  /** Under this name a plan that was given is saved with the results. */
  public static final String RESOLVED_PLAN = "plan.resolved.csv";

  /** And under this one the scenario, with all defaults and overrides written out. */
  public static final String RESOLVED_SCENARIO = ScenarioYaml.FILE;

  private static final String TRACE = "trace.csv";

  private final Scenario scenario;
  private final Screen screen;
  private final String json;
  private final List<Caveat> caveats;

  /** Made only when it is saved, so that the answer is shown first. */
  private final Supplier<Page> page;

  /** Each becomes a CSV file and a sheet. */
  private final Map<String, DataTable<?>> tables = new LinkedHashMap<>();

  private final Map<String, OutputFolder.Content> otherFiles = new LinkedHashMap<>();
  private boolean passed = true;

  /** False where the scheduler is a factor, and each has its own default. */
  private boolean fixesBudget = true;

  private Function<OutputFolder, Optional<String>> advice = folder -> Optional.empty();

  private Report(
      Scenario scenario, Screen screen, String json, List<Caveat> caveats, Supplier<Page> page) {
    this.scenario = scenario;
    this.screen = screen;
    this.json = json;
    this.caveats = caveats;
    this.page = page;

    if (scenario.supply() instanceof Supply.Listed list) {
      otherFiles.put(ScenarioYaml.LOT_LIST, Tables.lotList(list.lots(), scenario.fleet())::writeTo);
    }
  }

  public static Report of(RunResult result) {
    List<Caveat> caveats = Caveat.of(result);
    return new Report(
            result.scenario(),
            new RunScreen(result).screen(),
            RunJson.text(result, caveats),
            caveats,
            () -> new RunPage(result).page())
        .with("metrics", RunJson.metrics(result))
        .with("shifts", Tables.shifts(result.shifts()))
        .with("stages", Tables.stages(result.stages()))
        .with("steppers", Tables.steppers(result.steppers()))
        .with("lot_times", Tables.lotTimes(result.firstLots()))
        .with("timings", Tables.timings(result.timings()));
  }

  public static Report of(PlanResult result) {
    Scenario scenario = result.scenario();
    List<Caveat> caveats =
        result.aligners().isEmpty() ? List.of() : Caveat.withoutMaskStage(scenario.fleet());
    return new Report(
            scenario,
            PlanScreen.of(result),
            PlanJson.text(result, caveats),
            caveats,
            () -> PlanPage.of(result))
        .with("lot_times", Tables.lotTimes(result.lots()));
  }

  public static Report of(ScheduleResult result) {
    PlanResult times = result.times();
    return new Report(
            times.scenario(),
            PlanScreen.of(result),
            PlanJson.text(result),
            List.of(),
            () -> PlanPage.of(result))
        .with("plan", Tables.plan(times.plan()))
        .with("lot_times", Tables.lotTimes(times.lots()));
  }

  public static Report of(Comparison result, Budget budget) {
    ComparisonReport parts = new ComparisonReport(result, budget);
    return new Report(
            result.scenario(),
            parts.screen(),
            parts.json(),
            List.of(),
            () -> SchedulerPages.of(result))
        .with("schedulers", parts.standings())
        .with("batches", parts.batches())
        .with(
            "convergence",
            Tables.convergence(
                result.standings(),
                Comparison.Standing::scheduler,
                Comparison.Standing::convergence))
        .with("timings", parts.timings());
  }

  public static Report of(Reproduction result) {
    ReproductionTables tables = new ReproductionTables(result);
    return new Report(
            result.scenario(),
            new ReproductionScreen(result).screen(),
            tables.json(),
            List.of(),
            () -> SchedulerPages.of(result))
        .with("by_method", tables.byMethod())
        .with("by_yield", tables.byYield())
        .with("by_lots", tables.byLots())
        .with("cases", tables.cases())
        .with("case_methods", tables.byCaseAndMethod())
        .with(
            "convergence",
            Tables.convergence(
                result.ranking(), Reproduction.Method::name, Reproduction.Method::convergence))
        .with("timings", tables.timings());
  }

  public static Report of(Diagnosis result) {
    DiagnosisTables tables = new DiagnosisTables(result);
    List<Caveat> caveats = Caveat.of(result);
    Report report =
        new Report(
                result.scenario(),
                new DiagnosisScreen(result).screen(),
                tables.json(caveats),
                caveats,
                new DiagnosisPage(result)::page)
            .with("causes", tables.causes())
            .with("shifts", Tables.shifts(result.shifts()));
    report.passed = result.verdict() == Verdict.PASS;
    report.advice = tables::replayAdvice;
    result.claims().ifPresent(check -> report.with("claims", DiagnosisTables.claims(check.lots())));
    return report;
  }

  public static Report of(Replay result) {
    ReplayReport parts = new ReplayReport(result);
    Report report =
        new Report(
            result.scenario(), parts.screen(), parts.json(), List.of(), () -> PlanPage.of(result));
    report.otherFiles.put(TRACE, out -> TraceTable.write(out, result));
    return report.with("lot_times", parts.lots());
  }

  public static Report of(Sweep result) {
    SweepReport parts = new SweepReport(result);
    List<Caveat> caveats = DesignCaveats.of(result);
    Report report =
        new Report(
            result.scenario(),
            parts.screen(),
            parts.json(caveats),
            caveats,
            () -> new SweepPage(result, parts).page());
    long budget = result.scenario().scheduler().evaluations();
    report.fixesBudget =
        result.designs().stream()
            .allMatch(one -> one.scenario().scheduler().evaluations() == budget);
    return report.with("sweep", parts.designs()).with("replications", parts.replications());
  }

  public static Report of(PortSizing result) {
    PortTables tables = new PortTables(result);
    List<Caveat> caveats = DesignCaveats.of(result);
    return new Report(
            result.scenario(),
            new PortScreen(result).screen(),
            tables.json(caveats),
            caveats,
            new PortPage(result)::page)
        .with("recommended", tables.recommended())
        .with("designs", tables.designs());
  }

  /** Also saves the plan that the study was given. */
  public Report withPlan(PlanFile given) {
    otherFiles.put(RESOLVED_PLAN, Tables.plan(given)::writeTo);
    return this;
  }

  /** Also saves every event of a plan. */
  public Report withTrace(PlanResult result) {
    otherFiles.put(TRACE, out -> TraceTable.write(out, result));
    return this;
  }

  /** Also saves every event of a run, which is played again on a runner with one thread. */
  public Report withTrace(TaskRunner runner) {
    otherFiles.put(TRACE, out -> TraceTable.write(out, scenario, runner));
    return this;
  }

  /** False only for a validation whose verdict is not pass. */
  public boolean passed() {
    return passed;
  }

  /** What a reader could do next with the files in the folder. */
  public Optional<String> advice(OutputFolder folder) {
    return advice.apply(folder);
  }

  public String screen() {
    return screen.toString();
  }

  public String json() {
    return json;
  }

  public List<Caveat> caveats() {
    return caveats;
  }

  /**
   * Saves everything, and gives the path of the page.
   *
   * @param command the words after "stepsim" that repeat the study in that folder, if any can
   * @param notices what was said about the input
   */
  public Path writeTo(OutputFolder folder, List<String> command, Collection<String> notices)
      throws IOException {
    for (Map.Entry<String, DataTable<?>> table : tables.entrySet()) {
      folder.write(table.getKey() + ".csv", table.getValue()::writeTo);
    }
    for (Map.Entry<String, OutputFolder.Content> file : otherFiles.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    String yaml = ScenarioYaml.text(scenario, folder.nameOf(ScenarioYaml.LOT_LIST), fixesBudget);
    folder.write(ScenarioYaml.FILE, out -> out.write(yaml));
    List<String> warnings =
        Stream.of(caveats.stream().map(Caveat::message).toList(), notices, folder.renamings())
            .flatMap(Collection::stream)
            .distinct()
            .map(Screen::inert)
            .toList();
    List<String> words =
        Stream.of(screen.subject(), screen.answer(), warnings).flatMap(List::stream).toList();
    folder.writeBytes(
        "result.xlsx", out -> Spreadsheet.write(out, words, tables, Spreadsheet.MOST_ROWS));
    String line =
        command.isEmpty()
            ? ""
            : "stepsim "
                + command.stream()
                    .map(folder::nameOf)
                    .map(Screen::forShell)
                    .collect(Collectors.joining(" "));
    Path html =
        folder.write(
            "report.html", new Html(scenario, yaml, screen, page.get(), warnings, line)::writeTo);
    // Last, so that a script that sees a new result.json finds the files that go with it.
    folder.write("result.json", out -> out.write(json));
    folder.noticeLeftovers();
    return html;
  }

  private Report with(String name, DataTable<?> table) {
    tables.put(name, table);
    return this;
  }
}
