package stepsim.analysis.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.analysis.shared.GoalFields;
import stepsim.analysis.shared.GroupTables;
import stepsim.analysis.shared.LoadFields;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.Estimate;
import stepsim.study.LotCounts;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.SupplyLoad;
import stepsim.study.Validation;

/** The {@code result.json} of a run. */
public final class RunJson {
  private RunJson() {}

  static ObjectNode of(RunResult result) {
    Scenario scenario = result.scenario();
    ObjectNode document =
        Json.document("run", scenario).put("replications", scenario.replications());
    document
        .putObject("scheduler")
        .put("name", scenario.scheduler().name())
        .put("evaluations", scenario.scheduler().evaluations());
    if (!scenario.scheduler().minimisesMakespan()) {
      document.put("objective", scenario.scheduler().objective());
    }
    Json.putRule(document, scenario);
    Json.putTuning(document, result.tuning());
    ObjectNode metrics = document.putObject("metrics");
    putPerformance(metrics, result, result.fleet());
    Metric.OF_FLEET.forEach(metric -> putMetric(metrics, metric, metric.in(result)));
    result.load().ifPresent(load -> putDemand(document, load, scenario));
    result.goal().ifPresent(check -> GoalFields.putCheck(document, check));
    putLots(document.putObject("lots"), result.lots());
    putValidation(document.putObject("validation"), result.validation(), scenario);
    RunTables.stages(result).addTo(document.putArray("stages"));
    ArrayNode steppers = document.putArray("steppers");
    for (int i = 0; i < result.steppers().size(); i++) {
      ObjectNode stepper = Json.putStepper(steppers.addObject(), scenario.fleet(), i + 1);
      putPerformance(stepper, result, result.steppers().get(i));
    }
    for (Breakdown breakdown : Breakdown.values()) {
      breakdown.table(result).addTo(document.putArray(breakdown.plural()));
    }
    new GroupTables(result.groups(), scenario.fleet())
        .addTo(
            document.putArray("groups"), (group, load) -> Json.put(group, Metric.LOAD.key(), load));
    new PeriodTables(result).table().addTo(document.putArray("periods"));
    document.put(
        LoadFields.FALLS_BEHIND,
        result.fallsBehindAt().map(time -> Figures.storedMinutes((double) time)).orElse(null));
    return document;
  }

  private static void putMetric(ObjectNode node, Metric metric, Optional<Estimate> value) {
    if (value.isEmpty() && metric.applies() == Metric.Applies.WITH_ITS_EFFECT) {
      return;
    }
    Optional<Double> mean = value.map(Estimate::mean);
    switch (metric.unit()) {
      case GREATEST -> node.put(metric.key(), mean.map(Figures::stored).orElse(null));
      case GREATEST_COUNT -> node.put(metric.key(), mean.map(Math::round).orElse(null));
      default -> Json.put(node, metric.key(), value);
    }
  }

  private static void putPerformance(ObjectNode node, RunResult result, Performance steppers) {
    Consumer<Metric> put = metric -> putMetric(node, metric, metric.source().in(result, steppers));
    Metric.OF_STEPPERS.forEach(put);
    ObjectNode shares = node.putObject("aligner_time_share");
    steppers.alignerTime().forEach((state, share) -> Json.put(shares, Names.key(state), share));
    Metric.MEASURES.forEach(put);
  }

  private static void putDemand(ObjectNode document, SupplyLoad load, Scenario scenario) {
    document
        .put("demand", Names.key(load.standing()))
        .put("needs_long_queue", load.needsLongQueue());
    LoadFields.putLimits(document, load.limits(), scenario);
  }

  private static void putLots(ObjectNode node, LotCounts lots) {
    Json.put(node, "arrived", lots.arrived());
    Json.put(node, "returned", lots.returned());
    Json.put(node, "in_hand", lots.inHand());
    Json.put(node, "waiting", lots.waiting());
    Json.put(node, "never_planned", lots.neverPlanned());
  }

  public static void putValidation(ObjectNode node, Validation validation, Scenario scenario) {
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
}
