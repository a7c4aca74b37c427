package stepsim.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.model.Scenario;

/** Any keys as factors. */
@Command(
    name = "sweep",
    description = "Run a scenario for every combination of some keys' values, to one tidy table.",
    footer = {
      "",
      "Example: stepsim sweep scenarios/baseline.yaml --set lots.saturate=true",
      "           --factor steppers.0.count=2,3 --factor steppers.0.ports=2..5"
    })
final class SweepCommand extends ScenarioCommand {
  @Option(
      names = "--factor",
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "A key as for --set, and its values: 2,3 or 2..6 or \"10%%..50%% step 10%%\". May be"
              + " repeated.")
  List<String> factors = new ArrayList<>();

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin PrecisionOptions precision = new PrecisionOptions();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Question prepare(Scenario scenario) {
    return Questions.sweep(inputs(), options(), this::warn);
  }

  @Override
  boolean keepsSavedTasks() {
    return true;
  }
}
