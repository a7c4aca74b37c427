package stepsim.analysis.ports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import stepsim.analysis.shared.LoadFields;
import stepsim.measure.Metric;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/** The tables of a sizing of ports, which its JSON repeats. */
final class PortTables {
  private final PortSizing result;

  private record Row(PortSizing.AtYield at, PortSizing.Design design) {}

  PortTables(PortSizing result) {
    this.result = result;
  }

  ObjectNode json() {
    ObjectNode document =
        Json.document("size-ports", result.scenario())
            .put("scheduler", result.scenario().scheduler().name())
            .put("max_loss_percent", Figures.stored(100 * result.question().maxLoss()));
    Json.putRule(document, result.scenario());
    Json.putTuning(document, result.tuning());
    recommended().addTo(document.putArray("recommended"));
    designs().addTo(document.putArray("designs"));
    if (result.scenario().costs().isPresent()) {
      changes().addTo(document.putArray("profit_changes"));
    }
    return document;
  }

  DataTable<PortSizing.AtYield> recommended() {
    DataTable<PortSizing.AtYield> table =
        new DataTable<>(result.yields()).optional("yield", PortSizing.AtYield::share);
    addDock(table, "%s", at -> at.advice().dock());
    table.text("status", at -> status(at.advice()));
    addDock(table, "enough_%s", at -> at.advice().enough());
    addDock(table, "fifo_%s", at -> at.underFifo().flatMap(PortSizing.Advice::dock));
    table.estimate("unlimited_wafers_per_hour", PortSizing.AtYield::unlimited);
    if (result.yields().stream().anyMatch(at -> at.bestDock().isPresent())) {
      addDock(table, "loss_against_%s", PortSizing.AtYield::bestDock);
    }
    if (result.scenario().costs().isPresent()) {
      Function<PortSizing.AtYield, PortSizing.BestBuy> best = at -> at.bestBuy().orElseThrow();
      addDock(table, "most_profitable_%s", at -> at.bestBuy().map(PortSizing.BestBuy::dock));
      table
          .flag("most_profitable_is_clear", at -> best.apply(at).isClear())
          .optional("payback_years", at -> best.apply(at).paybackYears());
      addDock(table, "cheapest_per_wafer_%s", at -> at.bestBuy().map(PortSizing.BestBuy::cheapest));
    }
    return table.text("sentence", new PortWords(result)::recommendation);
  }

  DataTable<?> designs() {
    List<Row> rows =
        result.yields().stream()
            .flatMap(at -> at.designs().stream().map(design -> new Row(at, design)))
            .toList();
    DataTable<Row> table = new DataTable<>(rows);
    addDock(table, "%s", row -> Optional.of(row.design().dock()));
    table
        .optional("yield", row -> row.at().share())
        .whole("replications", row -> row.design().replications())
        .estimate("wafers_per_hour", row -> row.design().capacity().wafersPerHour())
        .estimate("loss_percent", row -> row.design().capacity().lossPercent())
        .text("loss", row -> Names.key(row.design().capacity().lossVerdict()))
        .estimate("gain_percent", row -> row.design().gainPercent())
        .estimate("port_starvation_share", row -> row.design().starvation())
        .optionalEstimate(
            "fifo_wafers_per_hour",
            row -> row.design().underFifo().map(PortSizing.Capacity::wafersPerHour))
        .optionalEstimate(
            "fifo_loss_percent",
            row -> row.design().underFifo().map(PortSizing.Capacity::lossPercent));
    if (rows.get(0).design().demand().isPresent()) {
      Function<Row, PortSizing.Demand> demand = row -> row.design().demand().orElseThrow();
      table
          .estimate("load", row -> demand.apply(row).load().share())
          .text("demand", row -> Names.key(demand.apply(row).load().standing()))
          .optionalEstimate("cycle_time_min", demand.andThen(PortSizing.Demand::cycleTime))
          .optionalEstimate(
              "boundary_wait_min",
              row ->
                  demand.apply(row).runs().flatMap(runs -> runs.estimate(Metric.BOUNDARY_WAIT_MIN)))
          .optionalWhole(
              "demand_warm_up",
              row ->
                  demand.apply(row).runs().stream()
                      .mapToInt(runs -> runs.scenario().shifts().warmUp())
                      .findFirst());
      LoadFields.addColumns(
          table, row -> Optional.of(demand.apply(row).load()), row -> result.scenario());
    }
    if (result.scenario().costs().isPresent()) {
      Function<Row, PortSizing.Earnings> money = row -> row.design().earnings().orElseThrow();
      table
          .estimate("profit_per_year", money.andThen(PortSizing.Earnings::profitPerYear))
          .optional("cost_per_wafer", money.andThen(PortSizing.Earnings::costPerWafer))
          .optional("payback_years", money.andThen(PortSizing.Earnings::paybackYears));
    }
    return table;
  }

  private DataTable<PortSizing.Change> changes() {
    DataTable<PortSizing.Change> table =
        new DataTable<>(result.changes())
            .number("from_yield", PortSizing.Change::fromYield)
            .number("to_yield", PortSizing.Change::toYield);
    addDock(table, "%s_below", change -> Optional.of(change.below()));
    addDock(table, "%s_above", change -> Optional.of(change.above()));
    return table;
  }

  /**
   * Adds a column for a dock's ports, and one for its side places if side places are compared. The
   * pattern {@code fifo_%s} names them {@code fifo_ports} and {@code fifo_side_places}.
   */
  private <T> void addDock(
      DataTable<T> table, String pattern, Function<T, Optional<DockSize>> dock) {
    table.optionalWhole(
        pattern.formatted("ports"),
        row -> dock.apply(row).stream().mapToInt(DockSize::ports).findAny());
    if (result.question().weighsSidePlaces()) {
      table.optionalWhole(
          pattern.formatted("side_places"),
          row -> dock.apply(row).map(DockSize::sidePlaces).orElse(OptionalInt.empty()));
    }
  }

  private static String status(PortSizing.Advice advice) {
    if (advice.dock().isPresent()) {
      return "recommended";
    }
    return advice.inDoubt().isEmpty() ? "none_enough" : "undecided";
  }
}
