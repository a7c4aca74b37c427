package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.input.InputFile;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.study.PlanResult;

/** The commands that time one given plan from empty tools. */
abstract class PlanCommand extends ScenarioCommand {
  private final BiFunction<Scenario, Plan, PlanResult> study;

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description = "The plan: columns stepper and lot, in processing order.")
  private @Nullable Path planFile;

  @Mixin TraceOption trace = new TraceOption();

  PlanCommand(BiFunction<Scenario, Plan, PlanResult> study) {
    this.study = study;
  }

  @Override
  final Question prepare(Scenario scenario) {
    return Questions.timePlan(inputs(), InputFile.of(requireNonNull(planFile)), options(), study);
  }

  @Command(
      name = "emulate",
      description = "Time one plan from empty tools by the emulator's recursion.",
      footer = {"", "Example: stepsim emulate fab.yaml --lots lots.csv --plan plan.csv"})
  static final class Emulate extends PlanCommand {
    Emulate() {
      super(PlanStudy::emulate);
    }
  }

  @Command(
      name = "simulate",
      description = "Time one plan from empty tools event by event, with any noise.",
      footer = {"", "Example: stepsim simulate fab.yaml --lots lots.csv --plan plan.csv"})
  static final class Simulate extends PlanCommand {
    Simulate() {
      super(PlanStudy::simulate);
    }
  }
}
