package stepsim.analysis.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.shared.PeriodRows;
import stepsim.measure.Window;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.measure.period.Phase;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.LimitWords;
import stepsim.output.words.Summary;
import stepsim.study.Limit;

/** The load of each period by mean times alone, for the terminal and as JSON. */
final class RoughPeriods {
  private static final double ROUNDING = 1e-9;

  private final Scenario scenario;
  private final List<Row> rows;

  private record Row(Window window, double load, List<Limit> limits) {
    boolean isOver() {
      return load > 1 + ROUNDING;
    }
  }

  RoughPeriods(Scenario scenario) {
    this.scenario = scenario;
    rows =
        Periods.of(scenario).isEmpty()
            ? List.of()
            : Periods.phases(scenario).flatMap(RoughPeriods::rowsOf).toList();
  }

  private static Stream<Row> rowsOf(Phase phase) {
    Capacity capacity = CapacityModel.of(phase.scenario()).estimate();
    return phase.periods().stream()
        .flatMap(
            period ->
                period.lotsPerHour().stream()
                    .map(
                        rate ->
                            new Row(period.window(), capacity.loadAt(rate), capacity.limits())));
  }

  /**
   * Returns a sentence on when the fleet first falls behind, with a space before it, or nothing.
   */
  String words() {
    if (Periods.of(scenario).size() < 2) {
      return "";
    }
    return Periods.firstWithoutStepper(scenario)
        .map(window -> " Some lots have no stepper from " + Figures.instant(window.from()) + ".")
        .or(
            () ->
                firstOver()
                    .map(
                        row ->
                            " The load is first above 100% from "
                                + Figures.instant(row.window().from())
                                + "."))
        .orElse("");
  }

  void addTo(Summary summary) {
    if (rows.size() < 2) {
      return;
    }
    List<Row> needed = new ArrayList<>(firstOver().stream().toList());
    needed.add(Collections.max(rows, Comparator.comparingDouble(Row::load)));
    List<Row> shown = PeriodRows.shown(rows, needed);
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Days", "Load", "Limit"));
    for (Row row : shown) {
      table.add(
          List.of(
              PeriodRows.days(row.window().from(), row.window().until()),
              PeriodRows.load(Figures.fixed(100 * row.load(), 0) + "%", row.limits()),
              LimitWords.brief(row.limits(), scenario)));
    }
    summary.blankLine().table(table);
    if (shown.size() < rows.size()) {
      summary.paragraph(Chart.thinning(shown.size(), rows.size(), "period", "--json").strip());
    }
  }

  void addTo(ObjectNode document) {
    new DataTable<>(rows)
        .minutes("from_min", row -> (double) row.window().from())
        .minutes("to_min", row -> (double) row.window().until())
        .number("rough_load", Row::load)
        .text("limit", row -> LimitWords.of(row.limits(), scenario))
        .addTo(document.putArray("periods"));
  }

  private Optional<Row> firstOver() {
    return rows.stream().filter(Row::isOver).findFirst();
  }
}
