package stepsim.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.input.PlanFile;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.study.AlignerState;
import stepsim.study.Convergence;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.ShiftResult;
import stepsim.study.StageLoad;
import stepsim.study.Timing;

/** The CSV tables of a study. */
final class Tables {
  private static final double NANOS_PER_SECOND = 1e9;

  private Tables() {}

  static DataTable<ShiftResult> shifts(List<ShiftResult> shifts) {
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

  static DataTable<StageLoad> stages(List<StageLoad> stages) {
    return new DataTable<>(stages)
        .whole("first_stepper", StageLoad::firstStepper)
        .whole("last_stepper", StageLoad::lastStepper)
        .text("stage", load -> load.stage().name())
        .whole("chambers", load -> load.stage().chambers())
        .estimate("utilization", load -> load.utilization())
        .estimate("blocked_share", load -> load.blocked());
  }

  static DataTable<Integer> steppers(List<Performance> steppers) {
    DataTable<Integer> table =
        new DataTable<>(IntStream.range(0, steppers.size()).boxed().toList())
            .whole("stepper", i -> i + 1L)
            .estimate("wafers_per_hour", i -> steppers.get(i).wafersPerHour())
            .estimate("lots_per_hour", i -> steppers.get(i).lotsPerHour())
            .estimate("ports_in_use", i -> steppers.get(i).portsInUse())
            .optionalEstimate("port_occupancy", i -> steppers.get(i).portOccupancy());
    for (AlignerState state : steppers.get(0).alignerTime().keySet()) {
      table.estimate(Names.key(state) + "_share", i -> steppers.get(i).aligner(state));
    }
    for (Measure measure : Measure.values()) {
      if (steppers.stream().anyMatch(one -> one.measures().containsKey(measure))) {
        table.optionalEstimate(
            Names.key(measure), i -> Optional.ofNullable(steppers.get(i).measures().get(measure)));
      }
    }
    return table;
  }

  static DataTable<LotTimes> lotTimes(List<LotTimes> lots) {
    return new DataTable<>(lots)
        .text("lot", times -> times.lot().name())
        .whole("wafers", times -> times.lot().wafers())
        .text("mask", times -> Names.mask(times.lot()))
        .whole("stepper", LotTimes::stepper)
        .whole("position", LotTimes::position)
        .minutes("release_min", times -> (double) times.lot().release())
        .minutes("docked_min", times -> (double) times.docked())
        .minutes("returned_min", times -> (double) times.returned());
  }

  static DataTable<Plan.Assignment> plan(Plan plan) {
    return new DataTable<>(plan.assignments())
        .whole("stepper", Plan.Assignment::stepper)
        .text("lot", Plan.Assignment::lot);
  }

  /** With any claims, so that it reads back as it was given. */
  static DataTable<Plan.Assignment> plan(PlanFile file) {
    DataTable<Plan.Assignment> table = plan(file.plan());
    return file.claims().isEmpty()
        ? table
        : table.optional(
            "returned_min",
            row ->
                Optional.ofNullable(file.claims().get(row.lot()))
                    .map(time -> Millis.toMinutes(time.doubleValue())));
  }

  static <T> DataTable<?> convergence(
      List<T> schedulers, Function<T, String> name, Function<T, List<Convergence>> curve) {
    List<Map.Entry<String, Convergence>> rows =
        schedulers.stream()
            .flatMap(one -> curve.apply(one).stream().map(step -> Map.entry(name.apply(one), step)))
            .toList();
    return new DataTable<>(rows)
        .text("scheduler", Map.Entry::getKey)
        .whole("evaluations", row -> row.getValue().evaluations())
        .number("above_bound_percent", row -> row.getValue().percentAboveBound());
  }

  static DataTable<Timing> timings(List<Timing> timings) {
    return new DataTable<>(timings)
        .whole("replication", Timing::replication)
        .whole("scheduler_calls", Timing::schedulerCalls)
        .whole("evaluations", Timing::evaluations)
        .number("scheduler_s", timing -> timing.schedulerNanos() / NANOS_PER_SECOND)
        .number("total_s", timing -> timing.totalNanos() / NANOS_PER_SECOND);
  }

  /** A lot list that reads back as the same lots. */
  static DataTable<LotTicket> lotList(List<LotTicket> lots, Fleet fleet) {
    DataTable<LotTicket> table =
        new DataTable<>(lots)
            .text("lot", LotTicket::name)
            .whole("wafers", LotTicket::wafers)
            .text("mask", Names::mask)
            .minutes("release_min", lot -> (double) lot.release())
            .whole("priority", LotTicket::priority)
            .optional("due_min", lot -> lot.due().stream().mapToObj(Millis::toMinutes).findFirst())
            .text("steppers", Tables::qualified);
    for (String stage : fleet.stageNames()) {
      if (lots.stream().anyMatch(lot -> lot.stageTimes().containsKey(stage))) {
        table.optional(
            stage + "_time_min",
            lot ->
                Optional.ofNullable(lot.stageTimes().get(stage))
                    .map(time -> Millis.toMinutes(time.doubleValue())));
      }
    }
    return table;
  }

  private static String qualified(LotTicket lot) {
    return lot.steppers().stream().sorted().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static Optional<Double> minutes(
      ShiftResult shift, ToDoubleFunction<ShiftResult.Makespans> millis) {
    return shift.makespans().map(both -> Millis.toMinutes(millis.applyAsDouble(both)));
  }
}
