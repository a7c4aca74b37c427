package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stepsim.analysis.check.CheckReport;
import stepsim.capacity.RoughCut;
import stepsim.input.InputFile;
import stepsim.lots.PlanFile;
import stepsim.scenario.ScenarioFile;
import stepsim.words.Warnings;

/** Reads, and simulates nothing. */
@Command(
    name = "check",
    description = "Say what was understood of a scenario, lot list and plan, without simulating.",
    footer = {"", "Example: stepsim check fab.yaml --lots export.xlsx --column wafers=Menge"})
final class CheckCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin KeyOptions keys = new KeyOptions();

  @Option(names = "--plan", paramLabel = "FILE", description = "A plan to check against the lots.")
  private @Nullable Path planFile;

  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  private boolean json;

  @Override
  public void run() {
    CommandSpec command = requireNonNull(spec);
    Warnings warnings = new Warnings(command.commandLine().getErr());
    ScenarioFile file = input.read(Shorthands.of(command), warnings);
    if (planFile != null) {
      input.requireList(file.scenario(), "check --plan");
    }
    Optional<PlanFile> plan =
        Optional.ofNullable(planFile).map(path -> file.plan(InputFile.of(path), true, warnings));
    CheckReport report = new CheckReport(RoughCut.of(file.scenario()), file.lotList(), plan);
    command.commandLine().getOut().print(json ? report.json(warnings.soFar()) : report.text());
  }
}
