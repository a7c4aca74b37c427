package stepsim.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.compare.CompareReport;
import stepsim.analysis.compare.CompareStudy;
import stepsim.analysis.compare.NamedScheduler;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.random.Batches;
import stepsim.report.Report;
import stepsim.scenario.OptionValues;
import stepsim.scheduler.Budget;
import stepsim.scheduler.builtin.Schedulers;

/** Schedulers side by side. */
@Command(
    name = "compare",
    description = "Give schedulers the same batches and the same budget, and compare makespans.",
    footer = {
      "",
      "Example: stepsim compare scenarios/baseline.yaml --schedulers auto,ga-tabu,fifo"
    })
final class CompareCommand extends ScenarioCommand {
  @Option(
      names = "--schedulers",
      paramLabel = "NAMES",
      description = "With commas between. The first is the reference. Default: all, auto first.")
  private String names = String.join(",", Schedulers.NAMES);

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
  Function<RunnerFactory, Report> prepare(Scenario scenario) {
    Budget budget = search.budget(scenario, timeLimit);
    List<NamedScheduler> schedulers =
        OptionValues.schedulers("--schedulers", names).stream()
            .map(name -> NamedScheduler.atEqualBudget(name, scenario, budget))
            .toList();
    if (schedulers.size() < 2) {
      throw new InputException("--schedulers " + names, "name at least two, as in auto,fifo.");
    }
    int lots = lots(scenario);
    int threads = search.threads();
    return runners -> {
      runners.progress().say("Comparing " + schedulers.size() + " schedulers ...");
      return CompareReport.of(
          CompareStudy.run(scenario, schedulers, lots, runners.localRunner(threads)), budget);
    };
  }

  private int lots(Scenario scenario) {
    if (batch != null && scenario.supply() instanceof Supply.Listed) {
      throw new InputException("--batch " + batch, "a lot list is always planned whole.");
    }
    int lots =
        batch == null ? Batches.usualSize(scenario) : OptionValues.lotCount("--batch", batch);
    if (lots == 0) {
      throw noLots();
    }
    return lots;
  }
}
