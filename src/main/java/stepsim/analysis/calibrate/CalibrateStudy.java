package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.LineFitter;
import stepsim.analysis.calibrate.fitting.history.LotHistoryFitter;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.ImpossibleLogs;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.model.Fleet;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioReader;

/**
 * Fits a scenario to a log and scores the fit, or scores a scenario that the user gives. A model
 * flatters itself on the lots that it was fitted to, so a fit is scored by fitting the earlier lots
 * alone and predicting the later ones. The scenario that is saved is fitted to all lots, and must
 * predict the later ones too.
 */
public final class CalibrateStudy {
  /**
   * This share of each tool's lots is fitted, and the rest is held out for the score. It is a round
   * figure set by judgement: a higher share leaves the score more to chance, and a lower share
   * makes the fit less precise.
   */
  private static final double FITTED_SHARE = 0.6;

  private final Log log;
  private final Optional<Value> aligner;
  private final List<FittedTool> tools = new ArrayList<>();
  private final boolean namesLots;

  /**
   * Fits every tool to its whole log.
   *
   * @param aligner the name of the aligner's stage, if the user gave one
   */
  public CalibrateStudy(Log read, Optional<Value> aligner) {
    this.aligner = aligner;
    namesLots = read.namesLots();
    aligner.ifPresent(name -> checkAligner(name, read));
    List<ToolLog> logs = new ArrayList<>();
    for (ToolLog tool : read.tools()) {
      Flaws ofFit = new Flaws();
      FittedTool fit = fit(tool, ofFit);
      ToolLog named =
          mayHideRecipes(tool, fit) ? LineFitter.withRecipesByTimes(tool, alignerOf(tool)) : tool;
      boolean isSame = named.lots().equals(tool.lots());
      if (isSame) {
        read.flaws().addAll(ofFit);
      }
      logs.add(named);
      tools.add(isSame ? fit : fit(named, read.flaws()));
    }
    log = new Log(read.file(), read.shape(), read.rows(), namesLots, logs, read.flaws());
  }

  /**
   * Recipes that are not named show as times that differ from lot to lot, or that fit no usual
   * curve.
   */
  private boolean mayHideRecipes(ToolLog tool, FittedTool fit) {
    Stream<FittedTime> times =
        Stream.concat(
            fit.stages().stream().map(FittedStage::time),
            fit.layers().stream().flatMap(layer -> layer.times().values().stream()));
    return namesLots
        && tool.stays().filter(stays -> !stays.namesRecipes()).isPresent()
        && (fit.stages().stream().anyMatch(FittedStage::variesByLot)
            || times.anyMatch(time -> time.family() == FittedTime.Family.EMPIRICAL));
  }

  private OptionalInt alignerOf(ToolLog tool) {
    return aligner.map(name -> stageCalled(name.text(), tool)).orElse(OptionalInt.empty());
  }

  /**
   * Returns the fitted scenario, with the scores of both fits on the later lots.
   *
   * @param overrides the user's changes to the fitted scenario, which serve to set the seed
   */
  public Calibration fitAndScore(String name, List<KeyOverride> overrides) {
    List<FittedTool> earlier = new ArrayList<>();
    for (int index = 0; index < tools.size(); index++) {
      ToolLog tool = log.tools().get(index);
      earlier.add(
          StructureChange.completed(
              fit(tool.head(fittedLots(tool)), new Flaws()), tools.get(index)));
    }
    Score heldOut =
        scoreLater(plays(read(ScenarioWriter.text(name, log, earlier), overrides), earlier));
    String text = ScenarioWriter.text(name, log, tools);
    Scenario saved = read(text, overrides);
    List<PlayedLog> plays = plays(saved, tools);
    Backing backing = Backing.of(log, saved, plays, earlier, scoreLater(plays));
    return new Calibration(
        log, tools, saved, Optional.of(text), heldOut, Optional.of(backing), List.of());
  }

  private List<PlayedLog> plays(Scenario model, List<FittedTool> fits) {
    List<PlayedLog> plays = new ArrayList<>();
    for (int index = 0; index < tools.size(); index++) {
      ToolLog tool = log.tools().get(index);
      Stepper stepper = ScenarioWriter.stepperOf(model, fits, index);
      plays.add(
          new PlayedLog(
              tool,
              tools.get(index),
              model,
              stepper,
              tools.get(index).dock().isEmpty(),
              fittedLots(tool)));
    }
    return plays;
  }

  private static Score scoreLater(List<PlayedLog> plays) {
    List<ToolScore> scores = new ArrayList<>();
    for (PlayedLog played : plays) {
      int cut = fittedLots(played.log);
      scores.add(new Scorer(played).score(cut, new Stretch(0, cut)));
    }
    return Score.of(scores, FITTED_SHARE / (1 - FITTED_SHARE));
  }

  /**
   * Scores the user's scenario on the log, and lists the stages that disagree. Each of the log's
   * tools is paired with the stepper of its name. If one has no such stepper, all are paired with
   * the scenario's steppers in the order of their names.
   */
  public Calibration scoreAgainst(Scenario given) {
    List<Stepper> steppers = namesakes(given.fleet()).orElseGet(given.fleet()::steppers);
    if (given.fleet().groups().size() > 1 && steppers.size() != tools.size()) {
      throw new InputException(
          log.file(),
          "the log has "
              + Figures.count(tools.size(), "tool")
              + ", and the scenario "
              + Figures.count(steppers.size(), "stepper")
              + " of several kinds. Give a scenario with one kind, or with a stepper for each tool"
              + " in the order of their names, or name the steppers as the log does.");
    }
    List<ToolScore> scores = new ArrayList<>();
    Set<Disagreement> disagreements = new LinkedHashSet<>();
    for (int index = 0; index < tools.size(); index++) {
      ToolLog tool = log.tools().get(index);
      Stepper stepper = steppers.get(Math.min(index, steppers.size() - 1));
      scores.add(
          new Scorer(new PlayedLog(tool, tools.get(index), given, stepper, false, 0))
              .score(0, new Stretch(0, tool.lots().size())));
      if (tool.stays().isPresent()) {
        disagreements.addAll(Disagreement.between(stepper.tool(), tools.get(index)));
      }
    }
    return new Calibration(
        log,
        tools,
        given,
        Optional.empty(),
        Score.of(scores, Double.POSITIVE_INFINITY),
        Optional.empty(),
        List.copyOf(disagreements));
  }

  private static int fittedLots(ToolLog tool) {
    return (int) Math.round(FITTED_SHARE * tool.lots().size());
  }

  private FittedTool fit(ToolLog tool, Flaws flaws) {
    if (tool.stays().isEmpty()) {
      return LotHistoryFitter.fit(tool, flaws);
    }
    OptionalInt named = alignerOf(tool);
    FittedTool fitted = LineFitter.fit(tool, namesLots, named, flaws);
    if (named.isPresent() && fitted.stages().get(named.getAsInt()).chambers() > 1) {
      throw aligner
          .orElseThrow()
          .but("the log has several wafers in that stage at once, and an aligner takes one");
    }
    if (named.isPresent()
        && fitted.layers().stream()
            .anyMatch(layer -> layer.skips(fitted.stages().get(named.getAsInt()).name()))) {
      throw aligner
          .orElseThrow()
          .but("some lots skip that stage, and every lot visits the aligner");
    }
    return fitted;
  }

  private static void checkAligner(Value name, Log log) {
    if (log.shape() == LogShape.LOT_HISTORY) {
      throw name.but("a lot history names no stages");
    }
    if (log.tools().stream().allMatch(tool -> stageCalled(name.text(), tool).isEmpty())) {
      List<String> stages =
          log.tools().get(0).stays().orElseThrow().stages().stream()
              .map(stage -> Spelling.quote(stage.name()))
              .toList();
      throw name.but("the log's stages are " + Names.series(stages));
    }
  }

  /**
   * Returns the index of the stage with this name. The name of a chamber, such as EXP-1, also finds
   * its stage EXP.
   */
  private static OptionalInt stageCalled(String name, ToolLog tool) {
    List<String> stages =
        tool.stays().orElseThrow().stages().stream()
            .map(stage -> Header.simplify(stage.name()))
            .toList();
    String wanted = Header.simplify(name);
    return Stream.of(wanted, wanted.replaceFirst("\\d+$", ""))
        .mapToInt(stages::indexOf)
        .filter(index -> index >= 0)
        .findFirst();
  }

  /**
   * Reads a fitted scenario back from its text, so that the simulation uses the same rounded
   * figures as a saved file would give.
   */
  private Scenario read(String text, List<KeyOverride> overrides) {
    InputFile file = InputFile.ofText("the scenario fitted to " + log.file(), text);
    try {
      return ScenarioReader.read(file, overrides, Optional.empty(), notice -> {}).scenario();
    } catch (InputException refusal) {
      // The user has never seen that scenario, so its lines and keys would explain nothing.
      throw refusal.problems().get(0).startsWith(file.toString())
          ? ImpossibleLogs.beyondLimits(log, refusal)
          : refusal;
    }
  }

  /** Returns the stepper of each tool's name, or nothing if some tool has no such stepper. */
  private Optional<List<Stepper>> namesakes(Fleet fleet) {
    Map<String, Stepper> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    fleet.steppers().forEach(one -> one.name().ifPresent(name -> byName.put(name, one)));
    List<Stepper> found =
        ScenarioNames.ofSteppers(tools).stream()
            .flatMap(name -> Stream.ofNullable(byName.get(name)))
            .toList();
    return found.size() == tools.size() ? Optional.of(found) : Optional.empty();
  }
}
