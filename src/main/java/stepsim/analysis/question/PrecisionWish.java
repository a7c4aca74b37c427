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
              "Precision wanted",
              "Add replications until the main figures are known to within this, as in 0.5%.");

  public static final Option<Integer> CAP =
      Option.of("max-replications", "N", OptionValues::replicationCap)
          .described("Most replications", "The most replications that --precision may take.")
          .otherwise(DEFAULT_CAP + ", or the replications to start with if those are more")
          .with(Option.Trait.SELDOM_NEEDED);

  /** This is the same cap for a study that always adds replications as it sees fit. */
  public static final Option<Integer> MOST_FOR_ONE_DESIGN =
      CAP.described("Most replications", "The most replications that one design may get.");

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
    return Optional.of(new Precision(given.get(TARGET), most(given, CAP, scenario)));
  }

  public static int mostForOneDesign(Options given, Scenario scenario) {
    return most(given, MOST_FOR_ONE_DESIGN, scenario);
  }

  private static int most(Options given, Option<Integer> cap, Scenario scenario) {
    int most = given.find(cap).orElse(Math.max(DEFAULT_CAP, scenario.replications()));
    if (most < scenario.replications()) {
      throw new InputException(
          given.origin(cap),
          "that is below the "
              + scenario.replications()
              + " replications to start with. Lower --replications too.");
    }
    return most;
  }
}
