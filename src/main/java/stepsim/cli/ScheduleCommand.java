package stepsim.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.input.KeyOverride;
import stepsim.input.OptionValues;
import stepsim.model.Scenario;
import stepsim.report.OutputFolder;
import stepsim.report.Report;
import stepsim.scheduler.Budget;
import stepsim.study.PlanStudy;

/** Plans one batch. */
@Command(
    name = "schedule",
    description = "Plan a lot list from empty tools, and say how much better a plan could be.",
    footer = {"", "Example: stepsim schedule fab.yaml --lots lots.csv --time-limit 2s"})
final class ScheduleCommand extends StudyCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Search for this long, as in 2s. The plan may then differ between runs.")
  private @Nullable String timeLimit;

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  Stream<KeyOverride> shorthands() {
    return search.shorthands();
  }

  @Override
  Supplier<Report> prepare(Scenario scenario) {
    listedLots(scenario, "schedule");
    Budget budget = budget(scenario);
    int threads = search.threads();
    return () -> Report.of(PlanStudy.schedule(scenario, budget, threads));
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario).resolve("schedule");
  }

  private Budget budget(Scenario scenario) {
    if (timeLimit == null) {
      return Budget.ofEvaluations(scenario.scheduler().evaluations());
    }
    if (search.setsEvaluations()) {
      throw new InputException("--time-limit " + timeLimit, "give either this or --evaluations.");
    }
    return Budget.ofMillis(OptionValues.duration("--time-limit", timeLimit));
  }
}
