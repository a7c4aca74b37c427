package stepsim.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.model.Scenario;

/** Plans one batch. */
@Command(
    name = "schedule",
    description = "Plan a lot list from empty tools, and say how much better a plan could be.",
    footer = {"", "Example: stepsim schedule fab.yaml --lots lots.csv --time-limit 2s"})
final class ScheduleCommand extends ScenarioCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Search for this long, as in 2s. The plan may then differ between runs.")
  @Nullable String timeLimit;

  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin TraceOption trace = new TraceOption();

  @Override
  Question prepare(Scenario scenario) {
    return Questions.schedule(inputs(), options());
  }
}
