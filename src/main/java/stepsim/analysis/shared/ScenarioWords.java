package stepsim.analysis.shared;

import java.util.List;
import java.util.LongSummaryStatistics;
import stepsim.model.Fleet;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;

/** Says what is run, and how. */
public final class ScenarioWords {

  private ScenarioWords() {}

  public static Summary opening(Scenario scenario) {
    return new Summary().paragraph(subject(scenario)).paragraph(method(scenario)).blankLine();
  }

  public static String subject(Scenario scenario) {
    return scenario.name() + ": " + steppers(scenario) + "; " + SupplyWords.of(scenario);
  }

  private static String steppers(Scenario scenario) {
    List<String> ports =
        scenario.fleet().groups().stream()
            .map(group -> Names.limit(group.tool().ports()))
            .distinct()
            .toList();
    String noun = ports.equals(List.of("1")) ? " port" : " ports";
    return Figures.count(scenario.fleet().size(), "stepper")
        + " with "
        + String.join(" or ", ports)
        + noun
        + sidePlaces(scenario.fleet())
        + arrivals(scenario.fleet());
  }

  private static String arrivals(Fleet fleet) {
    List<Stepper> late = fleet.steppers().stream().filter(one -> one.availableFrom() > 0).toList();
    if (late.isEmpty()) {
      return "";
    }
    LongSummaryStatistics times =
        late.stream().mapToLong(Stepper::availableFrom).summaryStatistics();
    String when = times.getMin() == times.getMax() ? " at " : " by ";
    return ", of which "
        + late.size()
        + (late.size() == 1 ? " arrives" : " arrive")
        + when
        + Figures.instant(times.getMax());
  }

  private static String sidePlaces(Fleet fleet) {
    List<String> places =
        fleet.tools().stream()
            .map(tool -> String.valueOf(tool.sideBuffer().places()))
            .distinct()
            .toList();
    String noun = places.equals(List.of("1")) ? " side place" : " side places";
    String parking = fleet.parksCarriers() ? " (a carrier buffer)" : "";
    return fleet.usesSidePlaces() ? " and " + String.join(" or ", places) + noun + parking : "";
  }

  public static String method(Scenario scenario) {
    return calendar(scenario) + ", " + ControlWords.of(scenario);
  }

  /** Describes how much is simulated: the replications, their shifts and any warm-up. */
  public static String calendar(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    String length = Figures.durationWithUnit(shifts.length());
    String calendar =
        shifts.count().isPresent()
            ? Figures.count(shifts.count().getAsInt(), "shift") + " of " + length
            : length + " shifts until the last lot is back";
    String warmUp =
        shifts.warmUp() > 0 ? " (" + Figures.fixed(shifts.warmUp(), 0) + " to warm up)" : "";
    return Figures.count(scenario.replications(), "replication") + " of " + calendar + warmUp;
  }

  /** Returns a sentence, with a space before it, if no tool of the scenario is ever down. */
  public static String withoutStops(Scenario scenario) {
    return scenario.fleet().tools().stream().anyMatch(Tool::canBeDown)
        ? ""
        : " The scenario has no failures and no maintenance, so a real cell delivers less.";
  }
}
