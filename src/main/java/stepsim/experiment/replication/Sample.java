package stepsim.experiment.replication;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.experiment.load.RunLoad;
import stepsim.experiment.task.TaskKind;
import stepsim.measure.Metric;
import stepsim.measure.period.PeriodTotals;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.study.RunResult;
import stepsim.study.StopCoverage;
import stepsim.study.Tuning;

/**
 * One replication in a few numbers.
 *
 * @param metrics by key; one that does not apply is left out
 * @param periods empty unless the demand or the fleet changes, or a list spans more than a week
 */
public record Sample(
    Map<String, Double> metrics, RunLoad load, StopCoverage stops, List<PeriodTotals> periods) {
  public static final TaskKind<Sample> KIND = kind("sample", Detail.EVERYTHING);

  /** Such a sample has only output, cycle times, the aligners' time and stops, and is quicker. */
  public static final TaskKind<Sample> OF_OUTPUT = kind("output", Detail.OUTPUT);

  /** This adds the load that a trial measures. */
  public static final TaskKind<Sample> OF_OUTPUT_AND_LOAD =
      kind("output-and-load", Detail.OUTPUT_AND_LOAD);

  private static TaskKind<Sample> kind(String name, Detail detail) {
    return new TaskKind<>(
        name,
        Sample.class,
        (scenario, scheduler, number) ->
            of(scenario, Replication.run(scenario, scheduler, number, detail, List.of())));
  }

  public static Sample of(Scenario scenario, Replication replication) {
    RunResult result = RunPooling.pool(scenario, List.of(replication), Tuning.NONE);
    Map<String, Double> metrics = new TreeMap<>();
    Stream.of(Metric.OF_DESIGNS, Metric.MEASURES, Metric.OF_SLOWEST_LOTS, Metric.OF_QUEUEING)
        .flatMap(List::stream)
        .forEach(
            metric ->
                metric.in(result).ifPresent(value -> metrics.put(metric.key(), value.mean())));
    return new Sample(metrics, replication.load(), replication.stops(), replication.periods());
  }

  public Optional<Double> value(Metric metric) {
    return Optional.ofNullable(metrics.get(metric.key()));
  }

  /** Returns a figure of the whole run. */
  public Optional<Double> value(Goal.Figure figure) {
    return value(Metric.of(figure));
  }

  /** Returns a figure of one period, counted from 0. */
  public Optional<Double> value(Goal.Figure figure, int period) {
    if (figure != Goal.Figure.LOAD) {
      return Optional.ofNullable(periods.get(period).service().get(figure));
    }
    return load.periods().isEmpty()
        ? Optional.empty()
        : Optional.of(load.periods().get(period).measured().share());
  }

  public double wafersPerHour() {
    return value(Metric.WAFERS_PER_HOUR).orElseThrow();
  }
}
