package stepsim.analysis.ports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import stepsim.measure.Metric;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.words.Figures;
import stepsim.words.Names;
import stepsim.words.ResultWarning;

/** The tables of a sizing of ports, which its JSON repeats. */
final class PortTables {
  private final PortSizing result;

  private record Row(PortSizing.AtYield at, PortSizing.Design design) {}

  PortTables(PortSizing result) {
    this.result = result;
  }

  String json(List<ResultWarning> warnings) {
    ObjectNode document =
        Json.document("size-ports", result.scenario())
            .put("scheduler", result.scenario().scheduler().name())
            .put("max_loss_percent", Figures.stored(100 * result.question().maxLoss()));
    Json.putTuning(document, result.tuning());
    recommended().addTo(document.putArray("recommended"));
    designs().addTo(document.putArray("designs"));
    if (result.scenario().costs().isPresent()) {
      changes().addTo(document.putArray("profit_changes"));
    }
    Json.putWarnings(document, warnings);
    return Json.text(document);
  }

  DataTable<PortSizing.AtYield> recommended() {
    DataTable<PortSizing.AtYield> table =
        new DataTable<>(result.yields())
            .optional("yield", PortSizing.AtYield::share)
            .optionalWhole("ports", at -> at.advice().ports())
            .text("status", at -> status(at.advice()))
            .optionalWhole("enough_ports", at -> at.advice().enough())
            .optionalWhole(
                "fifo_ports",
                at -> at.underFifo().map(PortSizing.Advice::ports).orElse(OptionalInt.empty()))
            .estimate("unlimited_wafers_per_hour", PortSizing.AtYield::unlimited);
    if (result.scenario().costs().isPresent()) {
      Function<PortSizing.AtYield, PortSizing.BestBuy> best = at -> at.bestBuy().orElseThrow();
      table
          .whole("most_profitable_ports", at -> best.apply(at).ports())
          .flag("most_profitable_is_clear", at -> best.apply(at).isClear())
          .optional("payback_years", at -> best.apply(at).paybackYears())
          .whole("cheapest_per_wafer_ports", at -> best.apply(at).cheapestPorts());
    }
    return table.text("sentence", new PortWords(result)::recommendation);
  }

  DataTable<?> designs() {
    List<Row> rows =
        result.yields().stream()
            .flatMap(at -> at.designs().stream().map(design -> new Row(at, design)))
            .toList();
    DataTable<Row> table =
        new DataTable<>(rows)
            .whole("ports", row -> row.design().ports())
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
    return new DataTable<>(result.changes())
        .number("from_yield", PortSizing.Change::fromYield)
        .number("to_yield", PortSizing.Change::toYield)
        .whole("ports_below", PortSizing.Change::portsBelow)
        .whole("ports_above", PortSizing.Change::portsAbove);
  }

  private static String status(PortSizing.Advice advice) {
    if (advice.ports().isPresent()) {
      return "recommended";
    }
    return advice.inDoubt().isEmpty() ? "none_enough" : "undecided";
  }
}
