package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import stepsim.input.PlanReader;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.report.OutputFolder;
import stepsim.report.Report;
import stepsim.study.PlanResult;
import stepsim.study.PlanStudy;

/** The commands that time one given plan from empty tools. */
abstract class PlanCommand extends StudyCommand {
  private final String name;
  private final BiFunction<Scenario, Plan, PlanResult> study;

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description = "The plan: columns stepper and lot, in processing order.")
  private @Nullable Path planFile;

  PlanCommand(String name, BiFunction<Scenario, Plan, PlanResult> study) {
    this.name = name;
    this.study = study;
  }

  @Override
  final Supplier<Report> prepare(Scenario scenario) {
    List<LotTicket> lots = listedLots(scenario, name);
    Plan plan = PlanReader.read(requireNonNull(planFile), scenario.fleet(), lots, this::warn);
    return () -> Report.of(study.apply(scenario, plan));
  }

  /** A folder of its own, so that the result of a long run is not overwritten. */
  @Override
  final Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario).resolve(name);
  }

  @Command(
      name = "emulate",
      description = "Time one plan from empty tools by the emulator's recursion.",
      footer = {"", "Example: stepsim emulate fab.yaml --lots lots.csv --plan plan.csv"})
  static final class Emulate extends PlanCommand {
    Emulate() {
      super("emulate", PlanStudy::emulate);
    }
  }

  @Command(
      name = "simulate",
      description = "Time one plan from empty tools event by event, with any noise.",
      footer = {"", "Example: stepsim simulate fab.yaml --lots lots.csv --plan plan.csv"})
  static final class Simulate extends PlanCommand {
    Simulate() {
      super("simulate", PlanStudy::simulate);
    }
  }
}
