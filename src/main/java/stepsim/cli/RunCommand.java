package stepsim.cli;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.input.KeyOverride;
import stepsim.model.Scenario;
import stepsim.report.OutputFolder;
import stepsim.report.Report;
import stepsim.study.RunStudy;
import stepsim.study.TaskRunner;

/** The main job. */
@Command(
    name = "run",
    description = "Simulate the shifts of a scenario, and check the emulator against them.",
    footer = {"", "Example: stepsim run scenarios/baseline.yaml --set steppers.0.ports=5"})
final class RunCommand extends StudyCommand {
  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "How many independent runs to average.")
  private @Nullable String replications;

  @Option(
      names = "--scheduler",
      paramLabel = "NAME",
      description = "ga-tabu (the default) or fifo.")
  private @Nullable String scheduler;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "How many plans the scheduler may try per call.")
  private @Nullable String evaluations;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one per core. The result does not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  Stream<KeyOverride> shorthands() {
    return Stream.of(
            shorthand("--replications", "replications", replications),
            shorthand("--scheduler", "scheduler.name", scheduler),
            shorthand("--evaluations", "scheduler.evaluations", evaluations))
        .flatMap(Function.identity());
  }

  @Override
  Supplier<Report> prepare(Scenario scenario) {
    if (threads < 1) {
      throw new InputException("--threads " + threads, "at least 1 thread is needed.");
    }
    return () -> {
      tell("Simulating " + scenario.name() + " ...");
      return Report.of(RunStudy.run(scenario, TaskRunner.onThreads(threads)));
    };
  }

  @Override
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario);
  }
}
