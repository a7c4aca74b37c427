package stepsim.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** The options of the commands that can add replications until their intervals are tight. */
final class PrecisionOptions {
  private static final int DEFAULT_CAP = 200;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description =
          "Add replications until the main figures are known to within this, as in 0.5%%.")
  private @Nullable String target;

  @Option(
      names = "--max-replications",
      paramLabel = "N",
      description = "The cap for --precision. Default: 200.")
  private @Nullable String cap;

  Optional<Precision> precision(Scenario scenario) {
    if (target == null) {
      if (cap != null) {
        throw new InputException(
            "--max-replications " + cap, "this caps --precision, so give that too.");
      }
      return Optional.empty();
    }
    int most =
        cap == null
            ? Math.max(DEFAULT_CAP, scenario.replications())
            : OptionValues.replicationCap("--max-replications", cap);
    if (most < scenario.replications()) {
      throw new InputException(
          "--max-replications " + cap,
          "that is below the "
              + scenario.replications()
              + " replications to start with. Lower --replications too.");
    }
    return Optional.of(new Precision(OptionValues.smallShare("--precision", target, false), most));
  }
}
