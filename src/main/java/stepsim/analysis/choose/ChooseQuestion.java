package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.PrecisionWish;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.experiment.Experiment;
import stepsim.experiment.SequentialTest;
import stepsim.experiment.replication.Sample;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Problems;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.output.words.Figures;
import stepsim.scenario.KeyClash;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.ScenarioText;
import stepsim.scenario.UpgradeEntry;

/** Asks for the cheapest combination of the scenario's options that meets its goal. */
public final class ChooseQuestion implements Question {

  /** An uncertain input is tried with at least this many replications, or the scenario's. */
  private static final int LEAST_FOR_UNCERTAIN = 10;

  private static final Option<UncertainKey> UNCERTAIN =
      Option.of("uncertain", "KEY=LOW..HIGH", UncertainKey::read)
          .described(
              "Uncertain input",
              "A key as for --set, and the range that it may lie in, as in lots.yield=60%..80%. The"
                  + " answer says over which part of it the choice still meets the goal.")
          .with(Option.Trait.REPEATABLE);

  @Override
  public Declaration declaration() {
    return Declaration.of("choose", "What should we buy?")
        .help("Find the cheapest combination of the scenario's options that meets its goal.")
        .example("scenarios/litho-cell.yaml --uncertain lots.yield=80%..100%")
        .aboutScenario()
        .options(UNCERTAIN, CommonOptions.REPLICATIONS, PrecisionWish.MOST_FOR_ONE_DESIGN)
        .options(CommonOptions.OF_SEARCH)
        .build(Declaration.Trait.PARALLEL, Declaration.Trait.KEEPS_TASKS);
  }

  @Override
  public Job prepare(Request request) {
    Inputs inputs = request.inputs();
    Scenario scenario = inputs.scenarioWithLots();
    checkCanBeJudged(inputs);
    OptionList options = new OptionList(inputs);
    List<UncertainKey> uncertain =
        request.options().all(UNCERTAIN).stream().map(input -> checked(input, inputs)).toList();
    List<Integer> looks = looks(request.options(), scenario);
    return new Job(
        scenario,
        runners -> {
          runners
              .watcher()
              .say(
                  "Choosing among "
                      + Figures.count(options.combinations(), "combination")
                      + ", cheapest first. Each may take from "
                      + looks.get(0)
                      + " to "
                      + Figures.count(looks.get(looks.size() - 1), "replication")
                      + " ...");
          Experiment<Sample> experiment = Experiment.of(Sample.KIND, runners.runner());
          Choice choice = new ChooseStudy(scenario, options, looks, experiment).run();
          inputs.refuseNoTime(choice.simulated().stream().map(Choice.Simulated::runs));
          List<Sensitivity> found = new ArrayList<>();
          for (Choice.Simulated design : choice.enough().stream().toList()) {
            SensitivityStudy study =
                new SensitivityStudy(
                    choice.goal(),
                    change -> options.scenarioWith(design.combination(), List.of(change)),
                    Math.max(LEAST_FOR_UNCERTAIN, scenario.replications()),
                    experiment);
            for (UncertainKey input : uncertain) {
              runners.watcher().say("Moving " + input.key() + " through its range ...");
              try {
                found.add(study.of(input));
              } catch (KeyClash clash) {
                request
                    .said()
                    .accept(
                        input.key()
                            + " was not moved through its range, since the choice sets it.");
              }
            }
          }
          return ChooseReport.of(choice.with(found), uncertain);
        },
        isRepeatable(inputs));
  }

  private static void checkCanBeJudged(Inputs inputs) {
    Scenario scenario = inputs.scenario();
    if (scenario.options().isEmpty()) {
      throw inputs.error(
          "choose needs options to choose from. Add a list such as options: [{name: fifth-port,"
              + " set: {steppers.0.ports: 5}, price: 300000}].");
    }
    if (scenario.demand().isSaturating() || scenario.lotsPerHour().equals(Optional.of(0.0))) {
      throw inputs.error(
          "choose needs a supply to keep up with. Give lots.per-hour, or a lot list.");
    }
    boolean limitsQueue =
        scenario.goal().filter(goal -> !goal.figuresOfQueue().isEmpty()).isPresent();
    if (scenario.demand().arrivalRate().isEmpty() && !limitsQueue) {
      throw inputs.error(
          "the listed lots all come at once, so any fleet keeps up with them. Give a goal on their"
              + " cycle time, or on the lots that are late.");
    }
  }

  /**
   * Tries both ends alone and with each option, so that nothing is refused once the study has
   * begun.
   */
  private static UncertainKey checked(UncertainKey input, Inputs inputs) {
    if (input.at(input.low()).isAboutStudy()) {
      throw new InputException(
          input.origin(),
          input.key()
              + " says how the study is run or judged. Name an input of the cell, such as"
              + " lots.yield.");
    }
    for (double end : new double[] {input.low(), input.high()}) {
      if (inputs.scenarioWith(List.of(input.at(end))).lotsPerHour().equals(Optional.of(0.0))) {
        throw new InputException(input.origin(), "at one end, no lots come at all.");
      }
      for (UpgradeEntry option : inputs.file().options()) {
        try {
          inputs.quietlyWith(
              Stream.concat(option.changes().stream(), Stream.of(input.at(end))).toList());
        } catch (KeyClash clash) {
          // The option gives the key a sure value, which matters only if the option is chosen.
        }
      }
    }
    // The range 40..60 says nothing of whether 50.5 is a value too.
    UncertainKey finer = input.withDecimals();
    boolean takesDecimals =
        input.isWhole()
            && new Problems()
                .attempt(() -> inputs.quietlyWith(List.of(finer.at(input.low() + 0.5))))
                .isPresent();
    return takesDecimals ? finer : input;
  }

  private static List<Integer> looks(Options given, Scenario scenario) {
    int most = PrecisionWish.mostForOneDesign(given, scenario);
    if (given.has(CommonOptions.REPLICATIONS)) {
      return SequentialTest.doublingLooks(scenario.replications(), most);
    }
    return SequentialTest.earlyLooks(most);
  }

  /**
   * The saved scenario may say the same in other words, or lack a file that an option names. An
   * option can then mean something else there.
   */
  private static boolean isRepeatable(Inputs inputs) {
    InputFile saved = new ScenarioText.Writer().of(inputs.scenario()).asFile();
    for (UpgradeEntry option : inputs.file().options()) {
      Optional<Supply> supply =
          new Problems()
              .attempt(
                  () ->
                      ScenarioReader.read(saved, option.changes(), Optional.empty(), notice -> {})
                          .scenario()
                          .supply());
      if (!supply.equals(Optional.of(inputs.quietlyWith(option.changes()).supply()))) {
        return false;
      }
    }
    return true;
  }
}
