package stepsim.analysis.shared;

import java.util.List;
import java.util.stream.Collectors;
import stepsim.model.Maintenance;
import stepsim.model.Outage;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.StepperWords;
import stepsim.study.StopCoverage;

/** Says which stops a run's measured time misrepresents, and what to do about it. */
public final class StopWarning {
  private static final int SHARES_NAMED = 3;

  private StopWarning() {}

  /** The lead opens the sentence, as in "The" or "In 2 of 5 designs, the". */
  public static ResultWarning warning(
      String lead, boolean isWorstOfMany, Scenario scenario, StopCoverage stops) {
    String shares =
        stops.shares().stream()
            .limit(SHARES_NAMED)
            .map(share -> words(share, scenario))
            .collect(Collectors.joining("; "));
    return new ResultWarning(
        "stop_not_met",
        lead
            + " measured time does not have its fair share of stops: "
            + (isWorstOfMany ? "at worst, " : "")
            + shares
            + ". "
            + advice(scenario, stops));
  }

  private static String advice(Scenario scenario, StopCoverage stops) {
    boolean anyComesOnce =
        stops.shares().stream()
            .flatMap(share -> plans(share, scenario).stream())
            .anyMatch(Maintenance.Once.class::isInstance);
    String once = anyComesOnce ? "A stop that comes once is no part of the long run. " : "";
    if (scenario.shifts().count().isEmpty()) {
      return once
          + "The figures hold for this list at this point of the calendar, not for the tool.";
    }
    boolean anyRecurs = stops.shares().stream().anyMatch(share -> share.longRun() > 0);
    return once
        + "What was measured holds for this stretch alone."
        + (anyRecurs || !anyComesOnce
            ? " Let the shifts after the warm-up span whole cycles of each stop, or many of them."
            : "");
  }

  /** Returns the maintenance that a share is about. A share of repairs has none. */
  private static List<Maintenance> plans(StopCoverage.Share share, Scenario scenario) {
    return share.kind() == Outage.Kind.MAINTENANCE
        ? scenario.fleet().steppers().get(share.firstStepper() - 1).tool().stops().maintenance()
        : List.of();
  }

  private static String words(StopCoverage.Share share, Scenario scenario) {
    String what =
        share.kind() == Outage.Kind.MAINTENANCE
            ? "maintenance"
            : "repair" + share.stage().map(stage -> " at " + stage).orElse("");
    return what
        + StepperWords.ofKind(scenario.fleet(), share.firstStepper(), share.lastStepper())
        + " takes "
        + percent(share.measured())
        + " of it, against "
        + percent(share.longRun())
        + " in the long run";
  }

  private static String percent(double share) {
    return Figures.fixed(100 * share, 1) + "%";
  }
}
