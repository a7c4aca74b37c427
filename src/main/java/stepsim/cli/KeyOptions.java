package stepsim.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change any scenario. */
final class KeyOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a scenario key, as in steppers.0.ports=5. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random draws.")
  @Nullable String seed;
}
