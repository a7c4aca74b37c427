package stepsim.analysis.question;

import java.util.List;
import java.util.Optional;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** The options that add replications until the intervals are tight. */
public final class PrecisionWish {

  private static final int DEFAULT_CAP = 200;

  private static final Option<Double> TARGET =
      Option.of("precision", "SHARE", value -> OptionValues.smallShare(value, false))
          .described(
              "Until known within",
              "Add replications until the main figures are known to within this, as in 0.5%.");

  public static final Option<Integer> CAP =
      Option.of("max-replications", "N", OptionValues::replicationCap)
          .described("Most replications", "The most replications that --precision may take.")
          .otherwise(DEFAULT_CAP + ", or the replications to start with if those are more");

  public static final List<Option<?>> OPTIONS = List.of(CommonOptions.REPLICATIONS, TARGET, CAP);

  private PrecisionWish() {}

  /**
   * Returns the precision that the user asked for, if any. The cap on replications must not be
   * below the scenario's replications, with which the study starts.
   */
  public static Optional<Precision> of(Options given, Scenario scenario) {
    if (!given.has(TARGET)) {
      if (given.has(CAP)) {
        throw new InputException(given.origin(CAP), "this caps --precision, so give that too.");
      }
      return Optional.empty();
    }
    int most = given.find(CAP).orElse(Math.max(DEFAULT_CAP, scenario.replications()));
    if (most < scenario.replications()) {
      throw new InputException(
          given.origin(CAP),
          "that is below the "
              + scenario.replications()
              + " replications to start with. Lower --replications too.");
    }
    return Optional.of(new Precision(given.get(TARGET), most));
  }
}
