package stepsim.analysis.reproduce;

import java.util.List;
import stepsim.analysis.compare.ConvergenceCurve;
import stepsim.analysis.report.Report;

/** Puts the report of the paper's experiment together. */
public final class ReproduceReport {

  private ReproduceReport() {}

  public static Report of(Reproduction result) {
    ReproduceTables tables = new ReproduceTables(result);
    return new Report(
            result.scenario(),
            new ReproduceSummary(result).summary(),
            tables.json(),
            List.of(),
            () -> ReproducePage.of(result))
        .with("by_method", tables.byMethod())
        .with("by_steppers", tables.bySteppers())
        .with("by_yield", tables.byYield())
        .with("by_lots", tables.byLots())
        .with("cases", tables.cases())
        .with("case_methods", tables.byCaseAndMethod())
        .with(
            "convergence",
            ConvergenceCurve.table(
                result.ranking(), Reproduction.Method::name, Reproduction.Method::convergence))
        .with("timings", tables.timings());
  }
}
