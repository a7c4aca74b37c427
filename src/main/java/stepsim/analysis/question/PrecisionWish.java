package stepsim.analysis.question;

import java.util.Optional;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** What the options say about adding replications until the intervals are tight. */
final class PrecisionWish {

  private static final int DEFAULT_CAP = 200;
  private static final String CAP = "max-replications";

  private PrecisionWish() {}

  static Optional<Precision> of(Options options, Scenario scenario) {
    Optional<String> target = options.text("precision");
    if (target.isEmpty()) {
      if (options.has(CAP)) {
        throw new InputException(options.origin(CAP), "this caps --precision, so give that too.");
      }
      return Optional.empty();
    }
    int most =
        options
            .text(CAP)
            .map(cap -> OptionValues.replicationCap("--" + CAP, cap))
            .orElse(Math.max(DEFAULT_CAP, scenario.replications()));
    if (most < scenario.replications()) {
      throw new InputException(
          options.origin(CAP),
          "that is below the "
              + scenario.replications()
              + " replications to start with. Lower --replications too.");
    }
    return Optional.of(
        new Precision(OptionValues.smallShare("--precision", target.get(), false), most));
  }
}
