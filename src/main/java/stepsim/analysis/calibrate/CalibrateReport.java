package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.report.Report;
import stepsim.model.Millis;
import stepsim.output.OutputFolder;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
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
                new CalibratePage(result)::page)
            .with("stages", tables.stages())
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
        .withAdvice(folder -> Optional.of(nextStep(result, folder)));
  }

  private static String nextStep(Calibration result, OutputFolder folder) {
    String file = SafeText.forShell(folder.fileOf(ScenarioWriter.FILE));
    return "Put your own values into the lines of the scenario that are marked ASSUMED. Then:\n"
        + "  stepsim "
        + (result.log().namesLots() ? "size-ports " : "run ")
        + file;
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
    result
        .tools()
        .forEach(tool -> summary.blankLine().paragraph(describe(log, tool)).table(stages(tool)));
    summary.blankLine();
    return log.flaws().all().isEmpty()
        ? summary.paragraph("No row was passed over.")
        : summary.table(flaws(log));
  }

  private static String describe(Log log, FittedTool tool) {
    List<String> sentences = new ArrayList<>();
    String lead = tool.name().isEmpty() ? "In the log, " : "In the log of " + tool.name() + ", ";
    String pace = CalibrateWords.seconds(tool.bottleneck().pace());
    if (log.shape() == LogShape.LOT_HISTORY) {
      double way = tool.stages().stream().mapToDouble(stage -> stage.time().mean()).sum();
      sentences.add(
          lead
              + "a wafer takes "
              + CalibrateWords.seconds(way)
              + " through the empty tool, the pace is "
              + pace
              + " a wafer, and "
              + CalibrateWords.seconds(tool.aligner().orElseThrow().maskChange())
              + " are lost between lots.");
    } else {
      sentences.add(
          lead
              + "the stage "
              + tool.bottleneck().name()
              + " sets the pace, at "
              + pace
              + " a wafer.");
      tool.aligner()
          .ifPresent(
              one ->
                  sentences.add(
                      "The aligner is "
                          + tool.stages().get(one.stage()).name()
                          + (one.changesSeen() == 0
                              ? "."
                              : ", with a mask change of "
                                  + CalibrateWords.seconds(one.maskChange())
                                  + ".")));
    }
    Halts halts = tool.halts();
    if (!halts.stops().isEmpty()) {
      sentences.add(
          "It has "
              + Figures.count(halts.stops().size(), "stop")
              + " of "
              + Figures.fixed(Millis.toMinutes(halts.meanLength()), 0)
              + " min on average.");
    }
    return String.join(" ", sentences);
  }

  private static List<List<String>> stages(FittedTool tool) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Stage", "Buffer", "Chambers", "Mean (s)", "Distribution", "Varies by"));
    for (FittedStage stage : tool.stages()) {
      boolean isFixed = stage.time().family() == FittedTime.Family.FIXED;
      rows.add(
          List.of(
              stage.name() + (stage.isBuffer() ? " (buffer)" : ""),
              rows.size() == 1 ? "" : Names.limit(stage.places().count()),
              String.valueOf(stage.chambers()),
              Figures.fixed(stage.time().mean() / Millis.SECOND, 1),
              Names.key(stage.time().family()),
              isFixed ? "" : stage.variesByLot() ? "lot" : "wafer"));
    }
    return rows;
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
