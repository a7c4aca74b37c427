package stepsim.experiment.replication;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.experiment.load.RunLoad;
import stepsim.experiment.task.TaskKind;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.study.RunResult;
import stepsim.study.StopCoverage;
import stepsim.study.Tuning;

/**
 * One replication in a few numbers.
 *
 * @param metrics by key; one that does not apply is left out
 */
public record Sample(Map<String, Double> metrics, RunLoad load, StopCoverage stops) {
  public static final TaskKind<Sample> KIND = new TaskKind<>("sample", Sample.class, Sample::run);

  private static Sample run(Scenario scenario, Scheduler scheduler, int number) {
    Replication replication = Replication.run(scenario, scheduler, number);
    RunResult result = RunPooling.pool(scenario, List.of(replication), Tuning.NONE);
    Map<String, Double> metrics = new TreeMap<>();
    Stream.of(Metric.OF_DESIGNS, Metric.MEASURES, Metric.OF_SLOWEST_LOTS, Metric.OF_QUEUEING)
        .flatMap(List::stream)
        .forEach(
            metric ->
                metric.in(result).ifPresent(value -> metrics.put(metric.key(), value.mean())));
    return new Sample(metrics, replication.load(), replication.stops());
  }

  public Optional<Double> value(Metric metric) {
    return Optional.ofNullable(metrics.get(metric.key()));
  }

  public double wafersPerHour() {
    return value(Metric.WAFERS_PER_HOUR).orElseThrow();
  }
}
