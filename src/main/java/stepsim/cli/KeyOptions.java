package stepsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepsim.scenario.KeyOverride;

/** The options that change any scenario. */
final class KeyOptions implements Shorthands {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a scenario key, as in steppers.0.ports=5. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random draws.")
  private @Nullable String seed;

  @Override
  public Stream<KeyOverride> overrides() {
    return Stream.concat(
        assignments.stream().map(KeyOverride::parse), Shorthands.one("--seed", "seed", seed));
  }
}
