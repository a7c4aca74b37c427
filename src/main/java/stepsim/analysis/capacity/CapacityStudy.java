package stepsim.analysis.capacity;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.experiment.Experiment;
import stepsim.experiment.GoalTest;
import stepsim.experiment.ReplicationRule;
import stepsim.experiment.Runs;
import stepsim.experiment.Series;
import stepsim.experiment.SteadyDesign;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.Metric;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Precision;

/**
 * Runs a cell at rates from a light load to near its limit, and then finds where it stops meeting
 * its goal.
 */
final class CapacityStudy {
  /** The curve has these loads. They lie closer where it bends. */
  private static final List<Double> LOADS = List.of(0.05, 0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 0.95);

  /** The first runs, which only measure the limit, have this load by mean times. */
  private static final double LOAD_OF_PILOT = 0.7;

  /** Today's rate gets no point above this load, where a queue takes too long to settle. */
  private static final double HIGHEST_LOAD = 0.98;

  private final Scenario scenario;
  private final ScaledSupply supply;
  private final Precision precision;
  private final Goal goal;
  private final Experiment<Sample> experiment;
  private final int replications;

  private CapacityStudy(
      Scenario scenario, ScaledSupply supply, Precision precision, TaskRunner runner) {
    this.scenario = scenario;
    this.supply = supply;
    this.precision = precision;
    goal = scenario.goal().orElse(Goal.KEEP_UP);
    experiment = Experiment.of(Sample.KIND, runner);
    replications = Math.max(2, precision.firstRound(scenario));
  }

  static OperatingCurve run(
      Scenario scenario, ScaledSupply supply, Precision precision, TaskRunner runner) {
    return new CapacityStudy(scenario, supply, precision, runner).run();
  }

  private OperatingCurve run() {
    SteadyDesign pilot =
        SteadyDesign.inLongRun(
            experiment, supply.at(LOAD_OF_PILOT * supply.roughCapacity().lotsPerHour()), 2);
    experiment.run(ReplicationRule.oneRound());
    List<SteadyDesign> designs = curve(limitBy(pilot.runs()).mean());

    List<OperatingCurve.Point> points = points(designs.stream().filter(SteadyDesign::isSettled));
    List<OperatingCurve.Point> unsettled =
        points(designs.stream().filter(design -> !design.isSettled()));
    // A fleet can gain with its queue, so the limit is that of the busiest runs.
    Runs busiest =
        points.isEmpty() ? unsettled.get(0).runs() : points.get(points.size() - 1).runs();
    Estimate limit = limitBy(busiest);
    Optional<OperatingCurve.Most> most =
        new RateSearch(experiment, supply, goal, limit, precision, replications).most(points);
    return new OperatingCurve(
        scenario,
        supply,
        points,
        unsettled,
        limit,
        busiest.load().orElseThrow().limits(),
        most,
        precision);
  }

  private List<SteadyDesign> curve(double limit) {
    Stream<Double> today = supply.today().filter(rate -> rate <= HIGHEST_LOAD * limit).stream();
    NavigableMap<Double, Scenario> byRate = new TreeMap<>();
    Stream.concat(LOADS.stream().map(load -> load * limit), today)
        .map(supply::at)
        .forEach(cell -> byRate.put(cell.lotsPerHour().orElseThrow(), cell));
    List<SteadyDesign> designs =
        byRate.values().stream().map(cell -> SteadyDesign.inLongRun(experiment, cell, 2)).toList();

    // Two replications are enough to find the length, and cost less if it proves too short.
    experiment.run(
        all ->
            designs.stream()
                .filter(CapacityStudy::maySettle)
                .forEach(design -> design.lengthen(2)));
    designs.stream()
        .filter(SteadyDesign::isSettled)
        .forEach(design -> design.wantAtLeast(replications));
    experiment.run(
        all ->
            designs.stream()
                .filter(CapacityStudy::maySettle)
                .forEach(design -> design.lengthen(replications)));
    return designs;
  }

  private static boolean maySettle(SteadyDesign design) {
    return design.runs().estimate(Metric.LOAD).orElseThrow().mean() < 1;
  }

  private List<OperatingCurve.Point> points(Stream<SteadyDesign> designs) {
    return designs
        .map(SteadyDesign::runs)
        .map(runs -> new OperatingCurve.Point(runs, GoalTest.once(goal, runs)))
        .toList();
  }

  private static Estimate limitBy(Runs runs) {
    double rate = runs.scenario().lotsPerHour().orElseThrow();
    return Series.ofSome(runs.samples(), sample -> sample.value(Metric.LOAD))
        .map(load -> rate / load)
        .estimate();
  }
}
