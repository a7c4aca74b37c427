package stepsim.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.SizePorts;
import stepsim.model.Scenario;

/** How many ports? */
@Command(
    name = "size-ports",
    description = "Say how many ports each stepper needs, at each yield.",
    footer = {
      "",
      "Example: stepsim size-ports scenarios/baseline.yaml --ports 2..8 --yields 0.15,0.9"
    })
final class SizePortsCommand extends ScenarioCommand {
  @Option(
      names = "--ports",
      paramLabel = "LIST",
      description = "The counts to try, as in 2..8 (the default) or 2,4,6.")
  @Nullable String ports;

  @Option(
      names = "--side-places",
      paramLabel = "LIST",
      description = "Weigh so many side places against ports, as in 0..2. Default: the scenario's.")
  @Nullable String sidePlaces;

  @Option(
      names = "--yields",
      paramLabel = "LIST",
      description = "As in 0.15,30%%. Default: the scenario's lots.")
  @Nullable String yields;

  @Option(
      names = "--max-loss",
      paramLabel = "SHARE",
      description = "How much capacity may be lost against unlimited ports. Default: 1%%.")
  @Nullable String maxLoss;

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin PrecisionOptions precision = new PrecisionOptions();
  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Question prepare(Scenario scenario) {
    return new SizePorts(inputs(), options());
  }

  @Override
  boolean keepsSavedTasks() {
    return true;
  }
}
