package stepsim.analysis.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import stepsim.analysis.shared.ObjectiveFigure;
import stepsim.model.Fleet;
import stepsim.model.LotTimes;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.AlignerState;
import stepsim.study.PlanResult;
import stepsim.study.ScheduleResult;

/** The {@code result.json} of an emulated or simulated plan. */
final class PlanJson {
  private PlanJson() {}

  static ObjectNode of(PlanResult result) {
    return of(result, document -> {});
  }

  static ObjectNode of(ScheduleResult result) {
    ObjectiveFigure figure = ObjectiveFigure.of(result.times().scenario());
    return of(
        result.times(),
        document ->
            document
                .put("lower_bound_min", Figures.storedMinutes((double) result.lowerBound()))
                .put("objective", result.times().scenario().scheduler().objective())
                .put(
                    figure.isTime() ? "objective_lower_bound_min" : "objective_lower_bound",
                    Figures.stored(figure.number(result.objectiveBound())))
                .put("optimal", result.isOptimal())
                .put("scheduler", result.times().scenario().scheduler().name())
                .put("evaluations", result.evaluations()));
  }

  private static ObjectNode of(PlanResult result, Consumer<ObjectNode> findings) {
    ObjectNode document = Json.document(Names.key(result.method()), result.scenario());
    document.put("makespan_min", Figures.storedMinutes((double) result.makespan()));
    findings.accept(document);
    OptionalDouble cycleTime = result.meanCycleTime();
    document
        .put("weighted_tardiness_min", Figures.storedMinutes(result.weightedTardiness()))
        .put("late_lots", result.lateLots())
        .put(
            "mean_cycle_time_min",
            cycleTime.isPresent() ? Figures.storedMinutes(cycleTime.getAsDouble()) : null);
    Fleet fleet = result.scenario().fleet();
    new DataTable<>(result.lots())
        .text("lot", lot -> lot.lot().name())
        .stepper("stepper", fleet, LotTimes::stepper)
        .whole("position", LotTimes::position)
        .minutes("docked_min", lot -> (double) lot.docked())
        .minutes("returned_min", lot -> (double) lot.returned())
        .addTo(document.putArray("lots"));
    if (result.method() == PlanResult.Method.SIMULATE) {
      List<AlignerState> states = AlignerState.possibleIn(result.scenario());
      putAlignerTime(document, states, result::alignerTime);
      ArrayNode steppers = document.putArray("steppers");
      for (PlanResult.AlignerTime aligner : result.aligners()) {
        ObjectNode stepper = Json.putStepper(steppers.addObject(), fleet, aligner.stepper());
        putAlignerTime(stepper, states, aligner::in);
      }
    }
    return document;
  }

  private static void putAlignerTime(
      ObjectNode parent, List<AlignerState> states, ToDoubleFunction<AlignerState> millis) {
    ObjectNode node = parent.putObject("aligner_time_min");
    for (AlignerState state : states) {
      node.put(Names.key(state), Figures.storedMinutes(millis.applyAsDouble(state)));
    }
  }
}
