package stepsim.study;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Scenario;

/** One replication in a few numbers. A figure that does not apply is left out. */
public record Sample(
    Map<Metric, Double> metrics,
    Map<Measure, Double> measures,
    Optional<ReplicationLoad> load,
    StopCoverage stops) {
  static Sample of(Scenario scenario, Replication replication) {
    RunResult result = RunStudy.pool(scenario, List.of(replication), Tuning.NONE);
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      metric.in(result).ifPresent(estimate -> metrics.put(metric, estimate.mean()));
    }
    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    result
        .fleet()
        .measures()
        .forEach((measure, estimate) -> measures.put(measure, estimate.mean()));
    return new Sample(metrics, measures, replication.load(), replication.stops());
  }

  /** Over those samples that have the figure. */
  public static Optional<Estimate> estimate(List<Sample> samples, Metric metric) {
    return estimate(samples, sample -> sample.metrics().get(metric)).map(metric::possible);
  }

  public static Optional<Estimate> estimate(List<Sample> samples, Measure measure) {
    return estimate(samples, sample -> sample.measures().get(measure)).map(measure::possible);
  }

  private static Optional<Estimate> estimate(
      List<Sample> samples, Function<Sample, @Nullable Double> figure) {
    Stream<Double> values =
        samples.stream().flatMap(sample -> Stream.ofNullable(figure.apply(sample)));
    return Estimate.ofAny(values.mapToDouble(Double::doubleValue).toArray());
  }

  public double wafersPerHour() {
    return requireNonNull(metrics.get(Metric.WAFERS_PER_HOUR));
  }

  public double lotsPerHour() {
    return requireNonNull(metrics.get(Metric.LOTS_PER_HOUR));
  }
}
