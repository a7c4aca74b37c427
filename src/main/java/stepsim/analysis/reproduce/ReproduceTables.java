package stepsim.analysis.reproduce;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.Json;

/** The tables of a reproduction, which its JSON repeats. */
final class ReproduceTables {
  private final Reproduction result;

  private record Cell(Reproduction.Group group, Reproduction.Method method) {}

  ReproduceTables(Reproduction result) {
    this.result = result;
  }

  ObjectNode json() {
    Scenario scenario = result.scenario();
    ObjectNode document =
        Json.document("reproduce", scenario)
            .put("replications", scenario.replications())
            .put("evaluations", scenario.scheduler().evaluations())
            .put("paper_settings", result.paperSettings());
    withMakespans(new DataTable<>(List.of(result.overall())))
        .fill(document.putObject("overall"), 0);
    byMethod().addTo(document.putArray("by_method"));
    bySteppers().addTo(document.putArray("by_steppers"));
    byYield().addTo(document.putArray("by_yield"));
    byLots().addTo(document.putArray("by_lots"));
    cases().addTo(document.putArray("cases"));
    return document;
  }

  DataTable<Reproduction.Group> bySteppers() {
    return withMakespans(
        new DataTable<>(result.fleets()).whole("steppers", one -> one.first().steppers()));
  }

  DataTable<Reproduction.Group> byYield() {
    return withMakespans(
        new DataTable<>(result.yields()).whole("yield_percent", one -> one.first().yieldPercent()));
  }

  DataTable<Reproduction.Group> byLots() {
    return withMakespans(
        new DataTable<>(result.lotCounts()).whole("lots", one -> one.first().lots()));
  }

  DataTable<Reproduction.Group> cases() {
    return withMakespans(withCase(new DataTable<>(result.cases()), Reproduction.Group::first));
  }

  DataTable<Reproduction.Method> byMethod() {
    return withMethod(new DataTable<>(result.ranking()), method -> method);
  }

  DataTable<?> byCaseAndMethod() {
    List<Cell> cells =
        result.cases().stream()
            .flatMap(group -> group.methods().stream().map(method -> new Cell(group, method)))
            .toList();
    return withMethod(withCase(new DataTable<>(cells), cell -> cell.group().first()), Cell::method);
  }

  DataTable<Reproduction.Method> timings() {
    return new DataTable<>(result.ranking())
        .text("method", Reproduction.Method::name)
        .number("processor_s_per_call", method -> method.effort().seconds())
        .optional("published_s_per_call", Reproduction.Method::publishedSeconds);
  }

  private static <T> DataTable<T> withCase(DataTable<T> table, Function<T, PublishedCase> of) {
    return table
        .whole("steppers", row -> of.apply(row).steppers())
        .whole("lots", row -> of.apply(row).lots())
        .whole("yield_percent", row -> of.apply(row).yieldPercent());
  }

  private static <T> DataTable<T> withMethod(
      DataTable<T> table, Function<T, Reproduction.Method> of) {
    return table
        .text("method", of.andThen(Reproduction.Method::name))
        .estimate("makespan_min", of.andThen(Reproduction.Method::makespan))
        .estimate("gap_percent", row -> of.apply(row).gap().measured())
        .optional("published_gap_percent", row -> of.apply(row).gap().published())
        .estimate("above_bound_percent", of.andThen(Reproduction.Method::percentAboveBound))
        .number("evaluations", row -> of.apply(row).effort().evaluations());
  }

  private static DataTable<Reproduction.Group> withMakespans(DataTable<Reproduction.Group> table) {
    return table
        .estimate("makespan_min", Reproduction.Group::makespan)
        .number("published_makespan_min", Reproduction.Group::publishedMakespan)
        .estimate("above_published_percent", Reproduction.Group::percentAbovePublished)
        .estimate("lower_bound_min", Reproduction.Group::lowerBound)
        .whole("cases_published_below_bound", Reproduction.Group::publishedBelowBound)
        .optionalEstimate("gap_percent", group -> group.gap().map(Reproduction.Gap::measured))
        .optional(
            "published_gap_percent", group -> group.gap().flatMap(Reproduction.Gap::published))
        .estimate("above_published_min", Reproduction.Group::minutesAbovePublished)
        .optional("instance_noise_percent", Reproduction.Group::instanceNoisePercent);
  }
}
