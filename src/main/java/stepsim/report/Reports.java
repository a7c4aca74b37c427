package stepsim.report;

import java.util.List;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.study.Comparison;
import stepsim.study.Diagnosis;
import stepsim.study.PlanResult;
import stepsim.study.Replay;
import stepsim.study.Reproduction;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.study.design.PortSizing;
import stepsim.study.design.Sweep;

/** Which words, page and tables make the report of each kind of result. */
public final class Reports {
  private Reports() {}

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
    List<Caveat> caveats = PlanCaveats.of(result);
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
    List<Caveat> caveats = PlanCaveats.of(times);
    return new Report(
            times.scenario(),
            PlanScreen.of(result),
            PlanJson.text(result, caveats),
            caveats,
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
            parts.caveats(),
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
        .with("by_steppers", tables.bySteppers())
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
            .with("shifts", Tables.shifts(result.shifts()))
            .withVerdict(result.verdict(), tables::replayAdvice);
    result.claims().ifPresent(check -> report.with("claims", DiagnosisTables.claims(check.lots())));
    return report;
  }

  public static Report of(Replay result) {
    ReplayReport parts = new ReplayReport(result);
    return new Report(
            result.scenario(), parts.screen(), parts.json(), List.of(), () -> PlanPage.of(result))
        .withTrace(out -> TraceTable.write(out, result))
        .with("lot_times", parts.lots());
  }

  public static Report of(Sweep result) {
    SweepReport parts = new SweepReport(result);
    List<Caveat> caveats = DesignCaveats.of(result);
    long budget = result.scenario().scheduler().evaluations();
    return new Report(
            result.scenario(),
            parts.screen(),
            parts.json(caveats),
            caveats,
            () -> new SweepPage(result, parts).page())
        .fixingBudget(
            result.designs().stream()
                .allMatch(one -> one.scenario().scheduler().evaluations() == budget))
        .with("sweep", parts.designs())
        .with("replications", parts.replications());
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
}
