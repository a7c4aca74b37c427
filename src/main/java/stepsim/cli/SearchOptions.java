package stepsim.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.input.KeyOverride;

/** The options of the commands that call a scheduler. */
final class SearchOptions {
  @Option(
      names = "--scheduler",
      paramLabel = "NAME",
      description = "auto (the default), fifo, ga-tabu, ga, tabu, sa, mmas, paco or pso.")
  private @Nullable String scheduler;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "How many plans the scheduler may try per call.")
  private @Nullable String evaluations;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Stream<KeyOverride> shorthands() {
    return Stream.concat(
        StudyCommand.shorthand("--scheduler", "scheduler.name", scheduler),
        StudyCommand.shorthand("--evaluations", "scheduler.evaluations", evaluations));
  }

  boolean setsEvaluations() {
    return evaluations != null;
  }

  int threads() {
    if (threads < 1) {
      throw new InputException("--threads " + threads, "at least 1 thread is needed.");
    }
    return threads;
  }
}
