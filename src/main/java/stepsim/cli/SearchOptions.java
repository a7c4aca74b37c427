package stepsim.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.OptionValues;
import stepsim.scheduler.Budget;

/** The options of the commands that call schedulers. */
final class SearchOptions implements Shorthands {
  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "How many plans a scheduler may try per call.")
  private @Nullable String evaluations;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "What plans keep small: makespan (the default), tardiness or cycle-time.")
  private @Nullable String objective;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Stream<KeyOverride> overrides() {
    return Stream.concat(
        Shorthands.one("--evaluations", "scheduler.evaluations", evaluations),
        Shorthands.one("--objective", "scheduler.objective", objective));
  }

  /** The time limit if there is one, and else the scenario's evaluations. */
  Budget budget(Scenario scenario, @Nullable String timeLimit) {
    if (timeLimit == null) {
      return Budget.ofEvaluations(scenario.scheduler().evaluations());
    }
    if (evaluations != null) {
      throw new InputException("--time-limit " + timeLimit, "give either this or --evaluations.");
    }
    return Budget.ofMillis(OptionValues.duration("--time-limit", timeLimit));
  }

  int threads() {
    if (threads < 1) {
      throw new InputException("--threads " + threads, "at least 1 thread is needed.");
    }
    return threads;
  }

  /** For the commands that use one scheduler. */
  static final class Choice implements Shorthands {
    @Option(
        names = "--scheduler",
        paramLabel = "NAME",
        description = "auto (the default), fifo, ga-tabu, ga, tabu, sa, mmas, paco or pso.")
    private @Nullable String name;

    @Override
    public Stream<KeyOverride> overrides() {
      return Shorthands.one("--scheduler", "scheduler.name", name);
    }
  }

  /** For the commands that average over replications. */
  static final class Replications implements Shorthands {
    @Option(
        names = "--replications",
        paramLabel = "N",
        description = "How many independent runs to average.")
    private @Nullable String count;

    boolean areGiven() {
      return count != null;
    }

    @Override
    public Stream<KeyOverride> overrides() {
      return Shorthands.one("--replications", "replications", count);
    }
  }
}
