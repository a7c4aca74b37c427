package stepsim.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.support.Internal;

/**
 * The level of demand for each layer over time. The levels for all lots, for a product and for a
 * layer multiply.
 */
@Internal
public final class DemandLevels {
  private final Map<Subject, NavigableMap<Long, Double>> steps = new HashMap<>();

  private record Subject(Optional<String> product, Optional<String> layer) {}

  /** The level of one kind of lot over time. */
  @Internal
  public record Course(List<NavigableMap<Long, Double>> factors) {
    public double levelAt(long time) {
      double level = 1;
      for (NavigableMap<Long, Double> factor : factors) {
        Map.Entry<Long, Double> step = factor.floorEntry(time);
        level *= step == null ? 1 : step.getValue();
      }
      return level;
    }

    /** Returns the time of the next step, or {@link Long#MAX_VALUE} if none comes. */
    public long nextStepAfter(long time) {
      long next = Long.MAX_VALUE;
      for (NavigableMap<Long, Double> factor : factors) {
        Long step = factor.higherKey(time);
        next = step == null ? next : Math.min(next, step);
      }
      return next;
    }
  }

  public DemandLevels(List<DemandStep> all) {
    for (DemandStep step : all) {
      steps
          .computeIfAbsent(new Subject(step.product(), step.layer()), unused -> new TreeMap<>())
          .put(step.from(), step.level());
    }
  }

  /** Returns a level that no layer ever passes. */
  public double greatest() {
    Map<List<Boolean>, Double> byScope = new HashMap<>();
    steps.forEach(
        (subject, levels) ->
            byScope.merge(
                List.of(subject.product().isPresent(), subject.layer().isPresent()),
                Math.max(1, Collections.max(levels.values())),
                Math::max));
    return byScope.values().stream().reduce(1.0, (one, other) -> one * other);
  }

  public Course of(Optional<Layer> layer) {
    if (steps.isEmpty()) {
      return new Course(List.of());
    }
    Optional<String> product = layer.map(Layer::product);
    Optional<String> name = layer.map(Layer::name);
    Stream<Subject> subjects =
        Stream.of(
            new Subject(Optional.empty(), Optional.empty()),
            new Subject(product, Optional.empty()),
            new Subject(Optional.empty(), name),
            new Subject(product, name));
    return new Course(
        subjects.distinct().flatMap(subject -> Stream.ofNullable(steps.get(subject))).toList());
  }
}
