package stepsim.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.Flow;
import stepsim.study.LotCounts;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.StageLoad;
import stepsim.study.SupplyLoad;
import stepsim.study.Validation;

/** The {@code result.json} of a run. Field names are spelt out, because scripts rely on them. */
final class RunJson {
  private RunJson() {}

  static String text(RunResult result, List<Caveat> caveats) {
    Scenario scenario = result.scenario();
    ObjectNode document =
        Json.document("run", scenario).put("replications", scenario.replications());
    document
        .putObject("scheduler")
        .put("name", scenario.scheduler().name())
        .put("evaluations", scenario.scheduler().evaluations());
    Json.putTuning(document, result.tuning());
    putMetrics(document.putObject("metrics"), result);
    putLots(document.putObject("lots"), result.lots());
    putValidation(document.putObject("validation"), result.validation(), scenario);
    ArrayNode stages = document.putArray("stages");
    result.stages().forEach(stage -> putStage(stages.addObject(), stage));
    ArrayNode steppers = document.putArray("steppers");
    for (int i = 0; i < result.steppers().size(); i++) {
      putPerformance(steppers.addObject().put("stepper", i + 1), result.steppers().get(i));
    }
    Json.putCaveats(document, caveats);
    return Json.text(document);
  }

  /** The document's metrics as a table. A maximum has no interval. */
  static DataTable<?> metrics(RunResult result) {
    ObjectNode metrics = Json.MAPPER.createObjectNode();
    putMetrics(metrics, result);
    JsonNode shares = requireNonNull(metrics.remove("aligner_time_share"));
    shares.properties().forEach(state -> metrics.set(state.getKey() + "_share", state.getValue()));
    return new DataTable<>(
            metrics.properties().stream().filter(row -> !row.getValue().isNull()).toList())
        .text("metric", Map.Entry::getKey)
        .optional(
            "value",
            row -> number(row.getValue().isNumber() ? row.getValue() : row.getValue().path("mean")))
        .optional("value_low", row -> number(row.getValue().path("low")))
        .optional("value_high", row -> number(row.getValue().path("high")));
  }

  private static Optional<Double> number(JsonNode node) {
    return Optional.of(node).filter(JsonNode::isNumber).map(JsonNode::doubleValue);
  }

  private static void putMetrics(ObjectNode node, RunResult result) {
    putPerformance(node, result.fleet());
    putFlow(node, result.flow());
    Json.put(node, "load", result.load().map(SupplyLoad::share));
  }

  private static void putPerformance(ObjectNode node, Performance performance) {
    Json.put(node, "wafers_per_hour", performance.wafersPerHour());
    Json.put(node, "lots_per_hour", performance.lotsPerHour());
    Json.put(node, "ports_in_use", performance.portsInUse());
    Json.put(node, "port_occupancy", performance.portOccupancy());
    Json.put(node, "aligner_utilization", performance.aligner(AlignerState.EXPOSING));
    ObjectNode shares = node.putObject("aligner_time_share");
    performance.alignerTime().forEach((state, share) -> Json.put(shares, Names.key(state), share));
    performance.measures().forEach((measure, value) -> Json.put(node, Names.key(measure), value));
  }

  private static void putFlow(ObjectNode node, Flow flow) {
    Json.put(node, "cycle_time_min", flow.cycleTime());
    Json.put(node, "cycle_time_p95_min", flow.cycleTimePercentile95());
    OptionalDouble longest = flow.maxCycleTime();
    node.put(
        "max_cycle_time_min", longest.isPresent() ? Figures.stored(longest.getAsDouble()) : null);
    Json.put(node, "boundary_wait_min", flow.boundaryWait());
    Json.put(node, "stocker_lots", flow.stockerLots());
    node.put("max_stocker_lots", flow.maxStockerLots());
    Json.put(node, "list_done_min", flow.finishedAfter());
  }

  private static void putLots(ObjectNode node, LotCounts lots) {
    Json.put(node, "arrived", lots.arrived());
    Json.put(node, "returned", lots.returned());
    Json.put(node, "in_hand", lots.inHand());
    Json.put(node, "waiting", lots.waiting());
    Json.put(node, "never_planned", lots.neverPlanned());
  }

  static void putValidation(ObjectNode node, Validation validation, Scenario scenario) {
    node.put("emulator", Names.key(scenario.emulator()));
    node.put("shifts", validation.shifts());
    node.put("shifts_within_tolerance", validation.shiftsWithinTolerance());
    Json.put(node, "error_percent", validation.errorPercent());
    node.put(
        "max_abs_error_min",
        validation
            .maxAbsoluteError()
            .map(error -> Figures.storedMinutes(error.doubleValue()))
            .orElse(null));
    node.put("tolerance_percent", Figures.stored(validation.tolerancePercent()));
    node.put("verdict", Names.key(validation.verdict()));
    node.putNull("worst_shift");
    validation.worstShift().ifPresent(shift -> putShift(node.putObject("worst_shift"), shift));
  }

  private static void putShift(ObjectNode node, ShiftResult shift) {
    ShiftResult.Makespans makespans = shift.makespans().orElseThrow();
    node.put("replication", shift.replication())
        .put("shift", shift.number())
        .put("predicted_makespan_min", Figures.storedMinutes((double) makespans.predicted()))
        .put("simulated_makespan_min", Figures.storedMinutes((double) makespans.simulated()));
  }

  private static void putStage(ObjectNode node, StageLoad load) {
    node.put("first_stepper", load.firstStepper())
        .put("last_stepper", load.lastStepper())
        .put("stage", load.stage().name())
        .put("chambers", load.stage().chambers());
    Json.put(node, "utilization", load.utilization());
    Json.put(node, "blocked_share", load.blocked());
  }
}
