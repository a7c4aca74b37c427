package stepsim.analysis.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.output.DataTable;
import stepsim.output.words.Names;
import stepsim.study.ShiftResult;

/** The tables that several kinds of report have. */
public final class ResultTables {

  private ResultTables() {}

  public static DataTable<ShiftResult> shifts(List<ShiftResult> shifts) {
    return new DataTable<>(shifts)
        .whole("replication", ShiftResult::replication)
        .whole("shift", ShiftResult::number)
        .flag("warm_up", ShiftResult::warmUp)
        .optional(
            "predicted_makespan_min", shift -> minutes(shift, ShiftResult.Makespans::predicted))
        .optional(
            "simulated_makespan_min", shift -> minutes(shift, ShiftResult.Makespans::simulated))
        .optional(
            "error_percent", shift -> shift.makespans().map(ShiftResult.Makespans::errorPercent))
        .whole("lots_planned", ShiftResult::lotsPlanned)
        .whole("lots_returned", ShiftResult::lotsReturned)
        .whole("wafers_returned", ShiftResult::wafersReturned)
        .number("stocker_lots", ShiftResult::stockerLots)
        .whole("backlog_lots", ShiftResult::backlog)
        .whole("lots_arrived", ShiftResult::lotsArrived)
        .whole("lots_without_plan", ShiftResult::lotsWaiting);
  }

  public static DataTable<LotTimes> lotTimes(List<LotTimes> lots, Fleet fleet) {
    DataTable<LotTimes> table =
        new DataTable<>(lots)
            .text("lot", times -> times.lot().name())
            .whole("wafers", times -> times.lot().wafers())
            .text("mask", times -> Names.mask(times.lot()))
            .stepper("stepper", fleet, LotTimes::stepper)
            .whole("position", LotTimes::position)
            .minutes("release_min", times -> (double) times.lot().arrival())
            .minutes("docked_min", times -> (double) times.docked())
            .minutes("returned_min", times -> (double) times.returned());
    if (lots.stream().anyMatch(times -> times.lot().due().isPresent())) {
      table
          .optional(
              "due_min",
              times -> times.lot().due().stream().mapToObj(Millis::toMinutes).findFirst())
          .minutes("tardiness_min", times -> (double) times.tardiness());
    }
    if (lots.stream().anyMatch(times -> times.lot().weight() != 1)) {
      table.number("weight", times -> times.lot().weight());
    }
    addIfNamed(table, "layer", Layer::name);
    addIfNamed(table, "product", Layer::product);
    return table;
  }

  private static void addIfNamed(
      DataTable<LotTimes> table, String heading, Function<Layer, String> name) {
    Function<LotTimes, String> cell = times -> times.lot().layer().map(name).orElse("");
    if (!table.rows().stream().map(cell).allMatch(String::isEmpty)) {
      table.text(heading, cell);
    }
  }

  private static Optional<Double> minutes(
      ShiftResult shift, ToDoubleFunction<ShiftResult.Makespans> millis) {
    return shift.makespans().map(both -> Millis.toMinutes(millis.applyAsDouble(both)));
  }
}
