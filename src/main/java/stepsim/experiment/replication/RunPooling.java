package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import stepsim.measure.LayerName;
import stepsim.measure.LeftBehind;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Window;
import stepsim.measure.period.PeriodTotals;
import stepsim.measure.period.Periods;
import stepsim.model.Goal;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.study.Estimate;
import stepsim.study.Flow;
import stepsim.study.Histogram;
import stepsim.study.LotCounts;
import stepsim.study.LotFigures;
import stepsim.study.Period;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.StageLoad;
import stepsim.study.StopCoverage;
import stepsim.study.StudyInput;
import stepsim.study.Tuning;

/** Pools the replications of a run into its result. */
public final class RunPooling {

  private RunPooling() {}

  public static RunResult pool(Scenario scenario, List<Replication> replications, Tuning tuning) {
    List<Stepper> steppers = scenario.fleet().steppers();
    List<StopCoverage> stops = replications.stream().map(Replication::stops).toList();
    LayerPooling layers = new LayerPooling(scenario, replications);
    LoadPooling loads =
        new LoadPooling(scenario, replications.stream().map(Replication::load).toList());
    return new RunResult(
        scenario,
        new Pooling(replications, steppers, scenario.shifts())
            .performance(scenario, OptionalInt.empty()),
        flow(scenario.shifts(), replications, layers.allLots()),
        steppers.stream()
            .map(
                one ->
                    new Pooling(replications, List.of(one), scenario.shifts())
                        .performance(scenario, OptionalInt.of(one.number())))
            .toList(),
        stageLoads(replications, steppers, scenario.shifts()),
        EmulatorCheck.of(scenario, replications.stream().map(Replication::shifts).toList(), stops),
        loads.overall(),
        mostNeverPlanned(replications).count(),
        replications.stream().flatMap(one -> one.shifts().stream()).toList(),
        KeptLots.restored(replications.get(0).firstLots(), scenario),
        replications.get(0).gantt(),
        replications.stream().map(Replication::timing).toList(),
        tuning,
        lotCounts(replications),
        LongRunScale.of(scenario, stops).meanFactor(),
        StudyInput.NONE,
        layers.by(LayerName::layer),
        layers.by(LayerName::product),
        layers.sharing(),
        loads.groups(),
        periods(scenario, replications, loads),
        Optional.empty());
  }

  private static List<Period> periods(
      Scenario scenario, List<Replication> replications, LoadPooling loads) {
    List<Period> periods = new ArrayList<>();
    for (Window window : Periods.of(scenario)) {
      int index = periods.size();
      List<PeriodTotals> totals =
          replications.stream().map(one -> one.periods().get(index)).toList();
      periods.add(
          new Period(
              window.from(),
              window.until(),
              loads.inPeriod(index),
              whereKnown(
                  totals,
                  one -> Optional.ofNullable(one.service().get(Goal.Figure.CYCLE_TIME_MIN))),
              whereKnown(totals, PeriodTotals::stockerLots),
              whereKnown(totals, PeriodTotals::wafersPerHour)));
    }
    return periods;
  }

  private static Optional<Estimate> whereKnown(
      List<PeriodTotals> totals, Function<PeriodTotals, Optional<Double>> figure) {
    double[] values =
        totals.stream()
            .map(figure)
            .flatMap(Optional::stream)
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Estimate.ofAny(values).map(estimate -> estimate.within(0, Double.POSITIVE_INFINITY));
  }

  private static List<StageLoad> stageLoads(
      List<Replication> replications, List<Stepper> steppers, Shifts shifts) {
    Map<Integer, List<Stepper>> byKind =
        steppers.stream()
            .collect(Collectors.groupingBy(Stepper::kind, TreeMap::new, Collectors.toList()));
    return byKind.values().stream()
        .flatMap(group -> new Pooling(replications, group, shifts).stageLoads().stream())
        .toList();
  }

  private static Flow flow(Shifts shifts, List<Replication> replications, LotFigures allLots) {
    double[] lengths =
        replications.stream()
            .mapToDouble(Replication::measuredTime)
            .map(Millis::toMinutes)
            .toArray();
    List<CycleTimes> cycles =
        replications.stream().flatMap(one -> one.cycleTimes().stream()).toList();
    double[] stockerLots = replications.stream().mapToDouble(Replication::stockerLots).toArray();
    return new Flow(
        minutes(cycles, CycleTimes::mean),
        minutes(cycles, CycleTimes::percentile95),
        cycles.stream().mapToDouble(CycleTimes::max).map(Millis::toMinutes).max(),
        Histogram.pool(cycles.stream().map(CycleTimes::minutes).toList()).legible(),
        Estimate.ofRates(stockerLots).within(0, Double.POSITIVE_INFINITY),
        replications.stream().mapToLong(Replication::stockerPeak).max().orElseThrow(),
        shifts.count().isPresent() ? Optional.empty() : Optional.of(Estimate.of(lengths)),
        minutes(cycles, CycleTimes::boundaryWait),
        leftBehind(cycles, LeftBehind::lots),
        leftBehind(cycles, LeftBehind::stillWaiting),
        allLots.rawProcessTime(),
        allLots.queueTime(),
        allLots.xFactor());
  }

  private static Optional<Estimate> leftBehind(
      List<CycleTimes> cycles, ToDoubleFunction<LeftBehind> lots) {
    double[] counts = cycles.stream().map(CycleTimes::leftBehind).mapToDouble(lots).toArray();
    return Estimate.ofAny(counts).map(estimate -> estimate.within(0, Double.POSITIVE_INFINITY));
  }

  private static Optional<Estimate> minutes(
      List<CycleTimes> cycles, ToDoubleFunction<CycleTimes> millis) {
    double[] values = cycles.stream().mapToDouble(millis).map(Millis::toMinutes).toArray();
    return Estimate.ofAny(values).map(estimate -> estimate.within(0, Double.POSITIVE_INFINITY));
  }

  private static LotCounts lotCounts(List<Replication> replications) {
    return new LotCounts(
        count(replications, one -> one.shifts().stream().mapToLong(ShiftResult::lotsArrived).sum()),
        count(
            replications, one -> one.shifts().stream().mapToLong(ShiftResult::lotsReturned).sum()),
        count(replications, one -> one.shifts().get(one.shifts().size() - 1).backlog()),
        count(replications, Replication::lotsWaiting),
        count(replications, one -> one.neverPlanned().count()),
        mostNeverPlanned(replications).first());
  }

  private static NeverPlanned mostNeverPlanned(List<Replication> replications) {
    return replications.stream()
        .map(Replication::neverPlanned)
        .max(Comparator.comparingLong(NeverPlanned::count))
        .orElseThrow();
  }

  private static Estimate count(List<Replication> replications, ToLongFunction<Replication> lots) {
    return Estimate.of(replications.stream().mapToLong(lots).asDoubleStream().toArray())
        .within(0, Double.POSITIVE_INFINITY);
  }
}
