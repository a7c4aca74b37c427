package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.report.Report;
import stepsim.output.OutputFolder;
import stepsim.output.words.Figures;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.SafeText;
import stepsim.output.words.Summary;

/** Assembles the report of a calibration from its summary, tables, page and saved files. */
public final class CalibrateReport {
  private CalibrateReport() {}

  public static Report of(Calibration result) {
    CalibrateTables tables = new CalibrateTables(result);
    CalibrateWords words = new CalibrateWords(result);
    List<ResultWarning> warnings = words.warnings();
    Report report =
        new Report(
            result.scenario(),
            summary(result, words),
            tables.json(),
            warnings,
            new CalibratePage(result)::page);
    new FitTables(result.log(), result.tools()).addTo(report);
    report
        .with("scored_lots", tables.scoredLots())
        .with("stops", tables.stops())
        .with("passed_over", tables.flaws());
    if (!result.isFitted()) {
      return report
          .with("disagreements", tables.disagreements())
          .withVerdict(result.verdict(), folder -> Optional.empty());
    }
    return report
        .withFitted(ScenarioWriter.FILE, result.fittedText().orElseThrow())
        .withFile("lots.csv", out -> tables.lots().writeTo(out))
        .withAdvice(folder -> nextStep(result, folder));
  }

  /** Suggests no command that the log cannot back. */
  private static Optional<String> nextStep(Calibration result, OutputFolder folder) {
    if (result.canAnswer().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Put your own values into the lines of the scenario that are marked ASSUMED. Then:\n"
            + "  stepsim "
            + (result.canAnswer().contains(Claim.PORTS) ? "size-ports " : "run ")
            + SafeText.forShell(folder.fileOf(ScenarioWriter.FILE)));
  }

  private static Summary summary(Calibration result, CalibrateWords words) {
    Log log = result.log();
    List<LoggedLot> lots = log.tools().stream().flatMap(tool -> tool.lots().stream()).toList();
    String counted = log.namesLots() ? Figures.count(lots.size(), "lot") + " with " : "";
    Summary summary =
        new Summary()
            .paragraph(
                result.scenario().name()
                    + ": "
                    + log.shape().words()
                    + " of "
                    + Figures.count(log.tools().size(), "tool")
                    + ", "
                    + counted
                    + Figures.count(lots.stream().mapToLong(LoggedLot::wafers).sum(), "wafer")
                    + " in "
                    + Figures.count(log.rows(), "row"))
            .blankLine()
            .paragraph(words.verdict());
    words.disagreements().ifPresent(summary::paragraph);
    if (result.isFitted()) {
      summary.paragraph(words.uses());
    }
    KindSummary.addAll(log, result.tools(), summary);
    summary.blankLine();
    return log.flaws().all().isEmpty()
        ? summary.paragraph("No row was passed over.")
        : summary.table(flaws(log));
  }

  private static List<List<String>> flaws(Log log) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Passed over", "Count", "First line", "Treated as"));
    log.flaws()
        .all()
        .forEach(
            flaw ->
                rows.add(
                    List.of(
                        flaw.kind().label(),
                        Figures.fixed((double) flaw.count(), 0),
                        String.valueOf(flaw.firstLine()),
                        flaw.kind().treatment())));
    return rows;
  }
}
