package stepsim.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that call schedulers. */
final class SearchOptions {
  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "How many plans a scheduler may try per call.")
  @Nullable String evaluations;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "What plans keep small: makespan (the default), tardiness or cycle-time.")
  @Nullable String objective;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
  int threads = Runtime.getRuntime().availableProcessors();

  /** For the commands that use one scheduler. */
  static final class Choice {
    @Option(
        names = "--scheduler",
        paramLabel = "NAME",
        description = "auto (the default), fifo, ga-tabu, ga, tabu, sa, mmas, paco or pso.")
    @Nullable String name;
  }

  /** For the commands that average over replications. */
  static final class Replications {
    @Option(
        names = "--replications",
        paramLabel = "N",
        description = "How many independent runs to average.")
    @Nullable String count;
  }
}
