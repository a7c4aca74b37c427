package stepsim.analysis.capacity;

import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.PrecisionWish;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.measure.capacity.Capacity;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.output.words.LimitWords;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** Asks how much can be started within the goal. */
public final class CapacityQuestion implements Question {
  private static final Option<Double> PRECISION =
      Option.of("precision", "SHARE", value -> OptionValues.smallShare(value, false))
          .described(
              "Precision wanted",
              "Add replications until the most that can be started is known to within this.")
          .byDefault("1.5%");

  @Override
  public Declaration declaration() {
    return Declaration.of("capacity", "How much can we start?")
        .help(
            "Find the most lots that can be started within the goal, and draw the operating curve.")
        .example("scenarios/litho-cell.yaml --set goal.x-factor=2")
        .aboutScenario()
        .options(CommonOptions.REPLICATIONS, PRECISION, PrecisionWish.MOST_FOR_ONE_DESIGN)
        .options(CommonOptions.OF_SEARCH)
        .build(Declaration.Trait.PARALLEL, Declaration.Trait.KEEPS_TASKS);
  }

  @Override
  public Job prepare(Request request) {
    Inputs inputs = request.inputs();
    Scenario scenario = inputs.scenario();
    if (scenario.demand().isListed()) {
      throw inputs.error(
          "capacity scales the supply up and down, and a lot list cannot be scaled. Describe the"
              + " lots by lots.per-hour, or by a table of layers.");
    }
    ScaledSupply supply = ScaledSupply.of(scenario);
    Capacity rough = supply.roughCapacity();
    if (rough.lotsPerHour() == 0) {
      throw inputs.error(
          "no lot can be started, so there is no capacity to find. "
              + LimitWords.sentence(rough.limits(), scenario));
    }
    if (rough.lotsPerHour() >= Millis.HOUR) {
      throw inputs.error(
          "the lots take next to no time, so there is no limit to find. Check their times.");
    }
    Precision precision =
        new Precision(
            request.options().get(PRECISION),
            PrecisionWish.mostForOneDesign(request.options(), scenario));
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Finding the capacity of " + scenario.name() + " ...");
          return CapacityReport.of(
              CapacityStudy.run(scenario, supply, precision, runners.runner()));
        });
  }
}
