package stepsim.analysis.question;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import stepsim.analysis.calibrate.CalibrateStudy;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogReader;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioReader;

/** Which scenario is this tool? The scenario comes from the log, so reading is all of the work. */
public final class Calibrate {

  /** Of the time, the share that reading takes. */
  private static final double READING = 0.7;

  private final InputFile file;
  private final Options options;
  private final OptionalLong unit;
  private final TableOptions tables;
  private final Consumer<String> notices;
  private volatile double shareDone;

  public Calibrate(InputFile log, Options options, Consumer<String> notices) {
    file = log;
    this.options = options;
    this.notices = notices;
    unit = options.value("time-unit").map(Calibrate::unit).orElse(OptionalLong.empty());
    tables = TableReading.alone(options);
  }

  /** Fits a scenario, and scores it on lots that it held out. */
  public Calibration fit(Watcher watcher) {
    List<KeyOverride> overrides = options.overrides();
    for (KeyOverride one : overrides) {
      if (!one.dottedPath().equals("seed")) {
        throw new InputException(
            one.origin(),
            "the scenario comes from the log. Change the scenario.yaml that is saved, and score"
                + " that with --against.");
      }
    }
    return study(
        watcher, study -> study.fitAndScore(ScenarioReader.nameOf(file.path()), overrides));
  }

  /** Fits nothing, but scores the scenario on the log. */
  public Calibration score(Scenario given, Watcher watcher) {
    return study(watcher, study -> study.scoreAgainst(given));
  }

  private Calibration study(Watcher watcher, Function<CalibrateStudy, Calibration> job) {
    watcher.say("Reading " + file + " ...");
    return watcher.during(
        () -> {
          Log log =
              LogReader.read(file, tables, unit, notices, share -> shareDone = READING * share);
          CalibrateStudy study = new CalibrateStudy(log, options.value("aligner"));
          shareDone = (1 + READING) / 2;
          return job.apply(study);
        },
        () -> shareDone);
  }

  private static OptionalLong unit(Value name) {
    return OptionalLong.of(
        Value.timeUnit(name.text()).orElseThrow(() -> name.but("it must be ms, s, min, h or d")));
  }
}
