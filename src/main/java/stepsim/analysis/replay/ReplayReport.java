package stepsim.analysis.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.TraceTable;
import stepsim.analysis.shared.ControlWords;
import stepsim.measure.trace.TraceEvent;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Outage;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.StepperWords;
import stepsim.output.words.Summary;
import stepsim.study.ShiftResult;

/** Reports one replayed shift, for the terminal and for files. */
public final class ReplayReport {
  private static final int STOPS_SHOWN = 8;

  private static final Set<TraceEvent.Kind> STOPS =
      EnumSet.range(TraceEvent.Kind.FAILED, TraceEvent.Kind.MAINTENANCE_ENDED);

  private final Replay replay;
  private final Fleet fleet;

  ReplayReport(Replay replay) {
    this.replay = replay;
    fleet = replay.scenario().fleet();
  }

  public static Report of(Replay result) {
    ReplayReport parts = new ReplayReport(result);
    return new Report(
            result.scenario(),
            parts.summary(),
            parts.json(),
            List.of(),
            () -> ReplayPage.of(result))
        .withTrace(TraceTable.of(parts.fleet, result.opening(), result.trace()::forEach))
        .with("lot_times", parts.lots());
  }

  Summary summary() {
    Summary summary =
        new Summary()
            .paragraph(
                replay.scenario().name()
                    + ": replication "
                    + replay.replication()
                    + ", shift "
                    + replay.shift())
            .blankLine();
    if (replay.lots().isEmpty()) {
      return summary.paragraph(
          ControlWords.under(replay.scenario()).emptyShift() + ", so there is nothing to trace.");
    }
    ShiftResult.Makespans both = replay.makespans();
    summary.paragraph(
        "The emulator predicted "
            + minutes(both.predicted())
            + " min for its "
            + Figures.count(replay.lots().size(), "lot")
            + ", and they took "
            + minutes(both.simulated())
            + " min ("
            + Figures.signed(both.errorPercent(), 2)
            + (both.earliestStart() > 0 ? "% of the time after the last lot could start" : "%")
            + "). Times count from the shift's boundary.");
    replay
        .downAtOpening()
        .forEach((stepper, outages) -> summary.paragraph(known(stepper, outages)));
    summary.blankLine().table(steppers());
    stops(summary);
    return summary
        .blankLine()
        .paragraph("trace.csv has all " + Figures.count(replay.trace().size(), "event") + ".");
  }

  ObjectNode json() {
    ShiftResult.Makespans both = replay.makespans();
    ObjectNode document =
        Json.document("replay", replay.scenario())
            .put("replication", replay.replication())
            .put("shift", replay.shift())
            .put("opening_min", Figures.storedMinutes((double) replay.opening()))
            .put("predicted_makespan_min", Figures.storedMinutes((double) both.predicted()))
            .put("simulated_makespan_min", Figures.storedMinutes((double) both.simulated()))
            .put("error_percent", Figures.stored(both.errorPercent()))
            .put("events", replay.trace().size());
    lots().addTo(document.putArray("lots"));
    return document;
  }

  DataTable<Replay.Outcome> lots() {
    return new DataTable<>(replay.lots())
        .text("lot", lot -> lot.predicted().lot().name())
        .stepper("stepper", fleet, lot -> lot.predicted().stepper())
        .whole("position", lot -> lot.predicted().position())
        .minutes("predicted_min", lot -> (double) lot.predicted().returned())
        .minutes("returned_min", lot -> (double) lot.returned())
        .minutes("delay_min", lot -> (double) lot.delay());
  }

  private String known(int number, List<Outage> outages) {
    String stepper = StepperWords.label(fleet, number);
    long longest = outages.stream().mapToLong(Outage::expectedRemaining).max().orElseThrow();
    if (outages.get(0).kind() == Outage.Kind.NOT_ARRIVED) {
      return "Stepper "
          + stepper
          + " was to arrive "
          + minutes(longest)
          + " min after the boundary.";
    }
    boolean whole = outages.stream().anyMatch(outage -> outage.stage().isEmpty());
    return (whole ? "Stepper " : "A chamber of stepper ")
        + stepper
        + " was down at the boundary, and expected up after "
        + minutes(longest)
        + " min.";
  }

  private List<List<String>> steppers() {
    Map<Integer, List<Replay.Outcome>> byStepper =
        replay.lots().stream()
            .collect(
                Collectors.groupingBy(
                    lot -> lot.predicted().stepper(), TreeMap::new, Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Stepper", "Lots", "Predicted (min)", "Simulated (min)"));
    byStepper.forEach(
        (stepper, lots) -> {
          ShiftResult.Makespans both = replay.makespans(lots);
          rows.add(
              List.of(
                  StepperWords.label(fleet, stepper),
                  String.valueOf(lots.size()),
                  minutes(both.predicted()),
                  minutes(both.simulated())));
        });
    return rows;
  }

  private void stops(Summary summary) {
    List<TraceEvent> stops =
        replay.trace().stream().filter(one -> STOPS.contains(one.kind())).toList();
    if (!stops.isEmpty()) {
      summary.blankLine();
    }
    for (TraceEvent event : stops.subList(0, Math.min(STOPS_SHOWN, stops.size()))) {
      String chamber =
          event.place().map(stage -> ", " + stage + " " + cell(event.chamber())).orElse("");
      summary.paragraph(
          "At "
              + minutes(event.time() - replay.opening())
              + " min, stepper "
              + StepperWords.label(fleet, event.stepper().orElseThrow())
              + chamber
              + ": "
              + Names.key(event.kind()).replace('_', ' '));
    }
    if (stops.size() > STOPS_SHOWN) {
      summary.paragraph("... and " + (stops.size() - STOPS_SHOWN) + " more");
    }
  }

  private static String minutes(long millis) {
    return Figures.fixed(Millis.toMinutes((double) millis), 1);
  }

  private static String cell(OptionalInt number) {
    return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
  }
}
