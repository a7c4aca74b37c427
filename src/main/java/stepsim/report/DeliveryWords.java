package stepsim.report;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Supply;
import stepsim.study.RunResult;
import stepsim.study.StageLoad;
import stepsim.study.SupplyLoad;

/** What the steppers deliver, and whether that measures them or merely their supply. */
final class DeliveryWords {
  private final RunResult result;
  private final boolean saturated;

  DeliveryWords(RunResult result) {
    this.result = result;
    saturated = result.scenario().supply() instanceof Supply.Saturate;
  }

  String text() {
    boolean one = result.scenario().fleet().size() == 1;
    String rate = Shown.number(result.fleet().wafersPerHour()).mean();
    String delivery =
        (one ? "The stepper delivers " : "The steppers deliver ")
            + rate
            + " wafers an hour"
            + standing()
            + ".";
    return Stream.of(Optional.of(delivery), cycleTime(), busierStage())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private String standing() {
    if (saturated) {
      return " at full capacity";
    }
    return result
        .flow()
        .finishedAfter()
        .map(time -> ", and the list is done after " + Shown.number(time).mean() + " min")
        .or(() -> result.load().map(DeliveryWords::load))
        .orElse("");
  }

  private static String load(SupplyLoad load) {
    String share = Shown.share(load.share()).mean();
    return switch (load.standing()) {
      case KEEPS_UP -> ", keeping up with the supply at " + share + " load";
      case AT_LIMIT -> ", at or near the limit with a load of " + share;
      case OVERLOADED -> ", falling behind the supply at " + share + " load";
    };
  }

  /** Left out where it reflects the supply rule or the length of the run, as the caveats say. */
  private Optional<String> cycleTime() {
    boolean steady =
        result.load().stream().allMatch(load -> load.standing() == SupplyLoad.Standing.KEEPS_UP);
    return result
        .flow()
        .cycleTime()
        .filter(time -> steady && !saturated)
        .map(
            time ->
                "A lot is back "
                    + Shown.number(time).mean()
                    + " min after it arrives, on average.");
  }

  private String ofWhich(StageLoad load) {
    if (result.scenario().fleet().groups().size() == 1) {
      return "";
    }
    return load.firstStepper() == load.lastStepper()
        ? " of stepper " + load.firstStepper()
        : " of steppers " + load.firstStepper() + " to " + load.lastStepper();
  }

  /** Where another stage sets the pace, a starved aligner is no reason to buy ports. */
  private Optional<String> busierStage() {
    return result
        .stageBusierThanItsAligner()
        .map(
            load ->
                "The busiest stage"
                    + ofWhich(load)
                    + " is "
                    + load.stage().name()
                    + " ("
                    + Shown.share(load.utilization()).mean()
                    + "), not the aligner.");
  }
}
