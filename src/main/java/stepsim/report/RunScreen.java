package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.study.AlignerState;
import stepsim.study.Flow;
import stepsim.study.Performance;
import stepsim.study.RunResult;

/** The answer of a run in words, and the figures behind it. */
final class RunScreen {
  private final RunResult result;
  private final Scenario scenario;
  private final Performance fleet;

  RunScreen(RunResult result) {
    this.result = result;
    scenario = result.scenario();
    fleet = result.fleet();
  }

  Screen screen() {
    Screen words =
        opening(scenario)
            .paragraph(new DeliveryWords(result).text())
            .paragraph(TrustWords.of(result.validation(), "shift"));
    return fleet.wafersPerHour().isKnown() ? words.blankLine().table(table()) : words;
  }

  /** Says what is run, and how. */
  static Screen opening(Scenario scenario) {
    return new Screen()
        .paragraph(scenario.name() + ": " + steppers(scenario) + "; " + supply(scenario))
        .paragraph(method(scenario))
        .blankLine();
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
        + noun;
  }

  private static String supply(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list) {
      return "a list of " + Figures.count(list.lots().size(), "lot");
    }
    Supply.Generated supply = (Supply.Generated) scenario.supply();
    String size =
        supply.mix().size() instanceof LotMix.Yield survival
            ? " at " + Figures.plain(100 * survival.share()) + "% yield"
            : ", "
                + Figures.count(((LotMix.Wafers) supply.mix().size()).count(), "wafer")
                + " each";
    if (supply instanceof Supply.PerShift batch) {
      return Figures.count(batch.lots(), "lot") + " a shift" + size;
    }
    if (supply instanceof Supply.PerHour rate) {
      return Figures.plain(rate.lots()) + " lots an hour" + size;
    }
    return "lots always at hand" + size;
  }

  static String method(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    String length = Figures.durationWithUnit(shifts.length());
    String calendar =
        shifts.count().isPresent()
            ? Figures.count(shifts.count().getAsInt(), "shift") + " of " + length
            : length + " shifts until the last lot is back";
    String warmUp =
        shifts.warmUp() > 0 ? " (" + Figures.fixed(shifts.warmUp(), 0) + " to warm up)" : "";
    return Figures.count(scenario.replications(), "replication")
        + " of "
        + calendar
        + warmUp
        + (shifts.replans() ? ", replanned by " : ", planned by ")
        + scenario.scheduler().name();
  }

  private List<List<String>> table() {
    Flow flow = result.flow();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "mean", scenario.replications() > 1 ? "95% interval" : ""));
    rows.add(row("Wafers per hour", Shown.number(fleet.wafersPerHour())));
    flow.cycleTime().ifPresent(time -> rows.add(row("Cycle time (min)", Shown.number(time))));
    flow.cycleTimePercentile95()
        .ifPresent(time -> rows.add(row("  95th percentile", Shown.number(time))));
    flow.boundaryWait()
        .filter(time -> time.mean() > 0)
        .ifPresent(time -> rows.add(row("  mean wait for a boundary", Shown.number(time))));
    rows.add(row("Lots in the stocker", Shown.number(flow.stockerLots())));
    rows.add(
        fleet
            .portOccupancy()
            .map(share -> row("Port occupancy", Shown.share(share)))
            .orElseGet(() -> row("Ports in use per stepper", Shown.number(fleet.portsInUse()))));
    for (AlignerState state : fleet.alignerTime().keySet()) {
      String lead = state == AlignerState.EXPOSING ? "Aligner " : "  ";
      rows.add(row(lead + Names.label(state), Shown.share(fleet.aligner(state))));
    }
    fleet
        .measures()
        .forEach(
            (measure, value) ->
                rows.add(
                    row(
                        Names.label(measure),
                        measure.isShare() ? Shown.share(value) : Shown.number(value))));
    result
        .validation()
        .errorPercent()
        .ifPresent(e -> rows.add(row("Emulator error", Shown.percent(e))));
    return rows;
  }

  private static List<String> row(String label, Shown figure) {
    return List.of(label, figure.mean(), figure.interval());
  }
}
