package stepsim.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.replay.Replay;
import stepsim.analysis.replay.ReplayReport;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.scenario.lots.PlanFile;

/** One shift under the microscope. */
@Command(
    name = "replay",
    description =
        "Play one shift again, and save every event and each lot's predicted and real return.",
    footer = {"", "Example: stepsim replay scenarios/unreliable.yaml --replication 3 --shift 7"})
final class ReplayCommand extends ScenarioCommand {
  @Option(names = "--replication", paramLabel = "N", description = "From 1, the default.")
  private String replication = "1";

  @Option(
      names = "--shift",
      paramLabel = "N",
      description = "From 1, warm-up included. Default: 1.")
  private String shift = "1";

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Replay this plan, in place of a shift.")
  private @Nullable Path planFile;

  @Mixin SearchOptions.Choice scheduler = new SearchOptions.Choice();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Question prepare(Scenario scenario) {
    inputs().refuseEmptyList(scenario);
    int number = OptionValues.replication("--replication", replication);
    OptionalInt shifts = planFile == null ? scenario.shifts().count() : OptionalInt.of(1);
    int chosen = OptionValues.shift("--shift", shift, shifts);
    if (planFile == null) {
      return runners -> ReplayReport.of(Replay.ofShift(scenario, number, chosen));
    }
    PlanFile given = inputs().plan(InputFile.of(planFile), false);
    return runners ->
        ReplayReport.of(Replay.ofPlan(scenario, given.plan(), number)).withPlan(given);
  }
}
