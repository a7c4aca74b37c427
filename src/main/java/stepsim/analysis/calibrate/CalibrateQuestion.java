package stepsim.analysis.calibrate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogReader;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.question.TableReading;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioReader;

/** Asks which scenario describes the tool of a log, or how well a given scenario does. */
public final class CalibrateQuestion implements Question {

  /**
   * The progress display gives this share of the work to reading the log. It was set by judgement.
   */
  private static final double READING = 0.7;

  private static final Option<Long> TIME_UNIT =
      Option.of("time-unit", "UNIT", CalibrateQuestion::unit)
          .described(
              "Unit of time", "The unit of times that are plain numbers: ms, s, min, h or d.")
          .among(List.of("ms", "s", "min", "h", "d"));

  private static final Option<Value> ALIGNER =
      Option.of("aligner", "NAME", name -> name)
          .described("Aligner", "The stage that changes masks.")
          .otherwise("found from its pauses");

  /** Only these options change the scenario. The options for tables say how to read the log. */
  private static final List<Option<?>> OF_KEYS = List.of(CommonOptions.SET, CommonOptions.SEED);

  @Override
  public Declaration declaration() {
    return Declaration.of("calibrate", "Which model fits this log?")
        .help("Fit a scenario to a tool's log, and score it on lots that were held out.")
        .example("scenarios/logs/wafer-history.csv --out my-tool")
        .file(
            FileOption.main(
                FileKind.LOG,
                "A wafer history, an event log or a lot history (CSV, TSV, xlsx or xls)."))
        .file(
            FileOption.named(
                FileKind.SCENARIO,
                "against",
                "Fit nothing, but score this scenario on the log, and name the stages that"
                    + " disagree."))
        .options(TIME_UNIT, ALIGNER)
        .options(OF_KEYS)
        .options(TableReading.OPTIONS)
        .build();
  }

  @Override
  public Job prepare(Request request) {

    // The scenario comes from the log, so reading the input is the whole study.
    Options given = request.options();
    OptionalLong unit = given.find(TIME_UNIT).map(OptionalLong::of).orElse(OptionalLong.empty());
    TableOptions tables = TableReading.alone(given);
    Function<CalibrateStudy, Calibration> fitOrScore = fitOrScore(request);
    InputFile file = request.file(FileKind.LOG);

    AtomicReference<Double> done = new AtomicReference<>(0.0);
    Supplier<Calibration> work =
        () -> {
          Log log =
              LogReader.read(
                  file, tables, unit, request.said(), share -> done.set(READING * share));
          CalibrateStudy study = new CalibrateStudy(log, given.find(ALIGNER));
          done.set((1 + READING) / 2);
          return fitOrScore.apply(study);
        };
    request.watcher().say("Reading " + file + " ...");
    Calibration result = request.watcher().during(work, () -> requireNonNull(done.get()));

    // The log is not saved with the results, so no command can repeat the study from them.
    return new Job(result.scenario(), runners -> CalibrateReport.of(result), false);
  }

  private static Function<CalibrateStudy, Calibration> fitOrScore(Request request) {
    List<KeyOverride> overrides = request.options().overrides(OF_KEYS);
    if (request.find(FileKind.SCENARIO).isPresent()) {
      Scenario given = request.source().with(overrides).readTools(request.said());
      return study -> study.scoreAgainst(given);
    }
    for (KeyOverride one : overrides) {
      if (!one.dottedPath().equals("seed")) {
        throw new InputException(
            one.origin(),
            "the scenario comes from the log. Change the scenario.yaml that is saved, and score"
                + " that with --against.");
      }
    }
    String name = ScenarioReader.nameOf(request.file(FileKind.LOG));
    return study -> study.fitAndScore(name, overrides);
  }

  private static long unit(Value name) {
    return Value.timeUnit(name.text()).orElseThrow(() -> name.but("it must be ms, s, min, h or d"));
  }
}
