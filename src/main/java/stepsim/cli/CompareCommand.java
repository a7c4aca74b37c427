package stepsim.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.compare.CompareReport;
import stepsim.analysis.compare.CompareStudy;
import stepsim.analysis.compare.Controls;
import stepsim.analysis.compare.ControlsReport;
import stepsim.analysis.compare.NamedScheduler;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.Sweep;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.OptionValues;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Objective;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.simulation.random.Batches;

/** Schedulers, objectives or dispatch rules side by side. */
@Command(
    name = "compare",
    description =
        "Compare schedulers on the same batches, or objectives and dispatch rules over the same"
            + " shifts.",
    footer = {
      "",
      "Example: stepsim compare scenarios/baseline.yaml --schedulers auto,ga-tabu,fifo",
      "Example: stepsim compare scenarios/hot-lots.yaml --dispatch edd",
      "           --objectives makespan,tardiness,cycle-time"
    })
final class CompareCommand extends ScenarioCommand {
  @Option(
      names = "--schedulers",
      paramLabel = "NAMES",
      description = "With commas between. The first is the reference. Default: all, auto first.")
  private @Nullable String names;

  @Option(
      names = "--objectives",
      paramLabel = "NAMES",
      description = "Simulate the shifts under each of these: makespan, tardiness, cycle-time.")
  private @Nullable String objectives;

  @Option(
      names = "--dispatch",
      paramLabel = "RULES",
      description = "Simulate the shifts under these rules too, as in edd,auto.")
  private @Nullable String rules;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description = "How many generated lots make a batch. Default: a shift's supply.")
  private @Nullable String batch;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Give each call this long, as in 200ms, rather than equal evaluations.")
  private @Nullable String timeLimit;

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Question prepare(Scenario scenario) {
    return objectives == null && rules == null ? onBatches(scenario) : overShifts(scenario);
  }

  private Question overShifts(Scenario scenario) {
    if (names != null || batch != null || timeLimit != null) {
      throw new InputException(
          objectives == null ? "--dispatch" : "--objectives",
          "this simulates shifts, so leave out --schedulers, --batch and --time-limit, which are"
              + " for single batches.");
    }
    inputs().refuseEmptyList(scenario);
    Grid grid =
        Controls.grid(
            scenario,
            objectives == null ? List.of() : OptionValues.objectives("--objectives", objectives),
            rules == null ? List.of() : OptionValues.dispatchRules("--dispatch", rules),
            inputs()::scenarioWith);
    if (grid.points().size() < 2) {
      boolean isBlind = scenario.scheduler().name().equals("fifo") && !scenario.dispatches();
      throw new InputException(
          name(),
          isBlind
              ? "fifo heeds no objective, which leaves only one way to run the fab. Add --set"
                  + " scheduler.name=auto, or a rule with --dispatch."
              : "these options leave only one way to run the fab. Name more, as in --objectives"
                  + " makespan,tardiness --dispatch edd.");
    }
    return runners -> {
      runners.watcher().say("Comparing " + grid.points().size() + " ways to run the fab ...");
      Sweep sweep = Sweep.run(scenario, grid, Optional.empty(), runners.runner());
      inputs().refuseNoTime(sweep.designs().stream().map(Sweep.Design::runs));
      return ControlsReport.of(sweep);
    };
  }

  private Question onBatches(Scenario scenario) {
    Objective objective = Objectives.of(scenario.scheduler());
    List<String> chosen =
        names == null ? Schedulers.NAMES : OptionValues.schedulers("--schedulers", names);
    Budget budget = Questions.budget(scenario, options());
    List<NamedScheduler> schedulers =
        chosen.stream()
            .map(name -> NamedScheduler.atEqualBudget(name, scenario, objective, budget))
            .toList();
    if (schedulers.size() < 2) {
      throw new InputException("--schedulers " + names, "name at least two, as in auto,fifo.");
    }
    int lots = lots(scenario);
    return runners -> {
      runners.watcher().say("Comparing " + schedulers.size() + " schedulers ...");
      return CompareReport.of(
          CompareStudy.run(
              scenario, objective, schedulers, lots, runners.localRunner(runners.threads())),
          budget);
    };
  }

  private int lots(Scenario scenario) {
    if (batch != null && scenario.supply() instanceof Supply.Listed) {
      throw new InputException("--batch " + batch, "a lot list is always planned whole.");
    }
    int lots =
        batch == null ? Batches.usualSize(scenario) : OptionValues.lotCount("--batch", batch);
    if (lots == 0) {
      throw inputs().noLots();
    }
    return lots;
  }
}
