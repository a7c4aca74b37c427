package stepsim.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.input.OptionValues;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.report.Report;
import stepsim.report.Reports;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedulers;
import stepsim.study.Batches;
import stepsim.study.Comparison;
import stepsim.study.Contender;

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
  private String schedulers = String.join(",", Schedulers.NAMES);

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
  Function<Workplace, Report> prepare(Scenario scenario) {
    Budget budget = search.budget(scenario, timeLimit);
    List<Contender> contenders =
        OptionValues.schedulers("--schedulers", schedulers).stream()
            .map(name -> Contender.atEqualBudget(name, scenario, budget))
            .toList();
    if (contenders.size() < 2) {
      throw new InputException("--schedulers " + schedulers, "name at least two, as in auto,fifo.");
    }
    int lots = lots(scenario);
    int threads = search.threads();
    return workplace -> {
      workplace.progress().say("Comparing " + contenders.size() + " schedulers ...");
      return Reports.of(
          Comparison.run(scenario, contenders, lots, workplace.localRunner(threads)), budget);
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
