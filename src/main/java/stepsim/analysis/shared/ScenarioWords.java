package stepsim.analysis.shared;

import java.util.List;
import stepsim.model.Demand;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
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
    return scenario.name() + ": " + steppers(scenario) + "; " + supply(scenario);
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
        + sidePlaces(scenario.fleet());
  }

  private static String sidePlaces(Fleet fleet) {
    List<String> places =
        fleet.tools().stream()
            .map(tool -> String.valueOf(tool.sideBuffer().places()))
            .distinct()
            .toList();
    String noun = places.equals(List.of("1")) ? " side place" : " side places";
    return fleet.usesSidePlaces() ? " and " + String.join(" or ", places) + noun : "";
  }

  private static String supply(Scenario scenario) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      return "a list of " + Figures.count(demand.list().orElseThrow().size(), "lot");
    }
    return arrivals(scenario.supply()) + size(demand.generator().orElseThrow().size());
  }

  private static String arrivals(Supply supply) {
    if (supply instanceof Supply.PerShift batch) {
      return Figures.count(batch.lots(), "lot") + " a shift";
    }
    return supply instanceof Supply.PerHour rate
        ? Figures.plain(rate.lots()) + " lots an hour"
        : "lots always at hand";
  }

  private static String size(LotMix.Size size) {
    return size instanceof LotMix.Yield survival
        ? " at " + Figures.plain(100 * survival.share()) + "% yield"
        : ", " + Figures.count(((LotMix.Wafers) size).count(), "wafer") + " each";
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
}
