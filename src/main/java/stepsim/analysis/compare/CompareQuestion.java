package stepsim.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.Extensions;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.Sweep;
import stepsim.analysis.sweep.SweepStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.scheduler.Budget;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.simulation.random.Batches;

/** Asks which scheduler plans best, or which objective or dispatch rule runs the fab best. */
public final class CompareQuestion implements Question {

  private static final Option<List<String>> SCHEDULERS =
      Option.of("schedulers", "NAMES", OptionValues::schedulers)
          .described(
              "Schedulers", "The schedulers, with commas between. The first is the reference.")
          .otherwise("all, with auto first")
          .among(Schedulers.NAMES)
          .with(Option.Trait.SELDOM_NEEDED);

  private static final Option<List<String>> OBJECTIVES =
      Option.of("objectives", "NAMES", OptionValues::objectives)
          .described(
              "Objectives",
              "Simulate the shifts under each of these objectives, as in makespan,tardiness.")
          .among(Objectives.NAMES);

  private static final Option<List<String>> RULES =
      Option.of("dispatch", "RULES", OptionValues::dispatchRules)
          .described("Dispatch rules", "Simulate the shifts under these rules too, as in edd,auto.")
          .among(DispatchRules.NAMES);

  private static final Option<Integer> BATCH =
      Option.of("batch", "N", OptionValues::lotCount)
          .described("Lots in a batch", "How many generated lots make a batch.")
          .otherwise("a shift's supply")
          .with(Option.Trait.SELDOM_NEEDED);

  @Override
  public Declaration declaration() {
    return Declaration.of("compare", "Which way to run the fab is best?")
        .help(
            "Compare schedulers on the same batches, or objectives and dispatch rules over the same"
                + " shifts.")
        .example("scenarios/baseline.yaml --schedulers auto,ga-tabu,fifo")
        .example(
            "scenarios/hot-lots.yaml --dispatch edd", "--objectives makespan,tardiness,cycle-time")
        .aboutScenario()
        .options(SCHEDULERS, OBJECTIVES, RULES, BATCH, CommonOptions.REPLICATIONS)
        .options(CommonOptions.EVALUATIONS, CommonOptions.OBJECTIVE, CommonOptions.TIME_LIMIT)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    Options given = request.options();
    return given.has(OBJECTIVES) || given.has(RULES)
        ? overShifts(inputs, given)
        : onBatches(inputs, given, request.extensions());
  }

  private static Job overShifts(Inputs inputs, Options given) {
    if (Stream.of(SCHEDULERS, BATCH, CommonOptions.TIME_LIMIT).anyMatch(given::has)) {
      throw new InputException(
          (given.has(OBJECTIVES) ? OBJECTIVES : RULES).dashed(),
          "this simulates shifts, so leave out --schedulers, --batch and --time-limit, which are"
              + " for single batches.");
    }
    Scenario scenario = inputs.scenarioWithLots();
    Grid grid =
        Controls.grid(
            scenario,
            given.find(OBJECTIVES).orElse(List.of()),
            given.find(RULES).orElse(List.of()),
            inputs::scenarioReplacing);
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Comparing " + grid.points().size() + " ways to run the fab ...");
          Sweep sweep = SweepStudy.run(scenario, grid, Optional.empty(), runners.runner());
          inputs.refuseNoTime(sweep.designs().stream().map(Sweep.Design::runs));
          return ControlsReport.of(sweep);
        });
  }

  private static Job onBatches(Inputs inputs, Options given, Extensions extensions) {
    Scenario scenario = inputs.scenario();
    // No option can name a caller's custom scheduler, so that scheduler is always included. It
    // comes first, which makes it the reference.
    List<String> names =
        Stream.concat(
                extensions.scheduler().stream().map(Extensions.Named::name),
                given.find(SCHEDULERS).orElse(Schedulers.NAMES).stream())
            .toList();
    Budget budget =
        CommonOptions.timeLimit(given)
            .orElse(Budget.ofEvaluations(scenario.scheduler().evaluations()));
    if (names.size() < 2) {
      throw new InputException(given.origin(SCHEDULERS), "name at least two, as in auto,fifo.");
    }
    int lots = lots(inputs, given);
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Comparing " + names.size() + " schedulers ...");
          TaskRunner runner = runners.localRunner(runners.threads());
          return CompareReport.of(
              CompareStudy.run(scenario, extensions, names, budget, lots, runner), budget);
        });
  }

  private static int lots(Inputs inputs, Options given) {
    if (given.has(BATCH) && inputs.file().lotList().isPresent()) {
      throw new InputException(given.origin(BATCH), "a lot list is always planned whole.");
    }
    int lots = given.find(BATCH).orElseGet(() -> Batches.usualSize(inputs.scenario()));
    if (lots == 0) {
      throw inputs.noLots();
    }
    return lots;
  }
}
