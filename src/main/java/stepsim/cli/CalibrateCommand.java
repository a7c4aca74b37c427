package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepsim.analysis.calibrate.CalibrateReport;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.question.Calibrate;
import stepsim.analysis.question.Question;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioReader;

/** Which scenario is this tool? */
@Command(
    name = "calibrate",
    description = "Fit a scenario to a tool's log, and score it on lots that were held out.",
    footer = {"", "Example: stepsim calibrate scenarios/logs/wafer-history.csv --out my-tool"})
final class CalibrateCommand extends StudyCommand {
  @Parameters(
      paramLabel = "LOG",
      description = "A wafer history, an event log or a lot history (CSV, TSV, xlsx or xls).")
  private @Nullable Path logFile;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "Of times that are plain numbers: ms, s, min, h or d.")
  @Nullable String timeUnit;

  @Option(
      names = "--aligner",
      paramLabel = "NAME",
      description = "The stage that changes masks. Default: found from its pauses.")
  @Nullable String aligner;

  @Option(
      names = "--against",
      paramLabel = "SCENARIO",
      description =
          "Fit nothing, but score this scenario on the log, and name the stages that disagree.")
  private @Nullable Path against;

  @Mixin TableChoices tables = new TableChoices();

  private @Nullable Calibration result;

  /** The scenario comes from the log, so this does the whole study. */
  @Override
  Scenario scenario() {
    Calibrate question =
        new Calibrate(InputFile.of(requireNonNull(logFile)), options(), this::warn);
    result =
        against == null
            ? question.fit(progress())
            : question.score(
                ScenarioReader.readTools(InputFile.of(against), options().overrides(), this::warn),
                progress());
    return result.scenario();
  }

  @Override
  Question prepare(Scenario scenario) {
    return runners -> CalibrateReport.of(requireNonNull(result));
  }

  /** The log is not copied. */
  @Override
  boolean savesAllInput() {
    return false;
  }

  @Override
  List<Path> filesRead() {
    return Stream.concat(Stream.ofNullable(logFile), Stream.ofNullable(against)).toList();
  }
}
