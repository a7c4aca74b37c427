package stepsim.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can add replications until their intervals are tight. */
final class PrecisionOptions {

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description =
          "Add replications until the main figures are known to within this, as in 0.5%%.")
  @Nullable String target;

  @Option(
      names = "--max-replications",
      paramLabel = "N",
      description = "The cap for --precision. Default: 200.")
  @Nullable String cap;
}
