package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import stepsim.measure.LayerName;
import stepsim.measure.LayerTotals;
import stepsim.measure.Metric;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.LayerSharing;
import stepsim.study.LotFigures;

/**
 * Pools the replications' totals by layer into figures for all lots, each layer and each product.
 */
final class LayerPooling {
  private final List<Replication> replications;

  /**
   * These are the qualified steppers of each layer, in the order of the scenario's layers and then
   * of the lot list. An empty set stands for all steppers.
   */
  private final Map<LayerName, Set<Integer>> qualified = new LinkedHashMap<>();

  LayerPooling(Scenario scenario, List<Replication> replications) {
    this.replications = replications;
    for (Layer layer : scenario.supply().layers().all()) {
      qualified.put(LayerName.of(layer), layer.steppers());
    }
    scenario.demand().list().ifPresent(lots -> qualified.putAll(qualifiedIn(lots)));
  }

  LotFigures allLots() {
    Sums sums = new Sums();
    for (int index = 0; index < replications.size(); index++) {
      for (LayerTotals totals : replications.get(index).layers()) {
        sums.add(index, totals);
      }
    }
    return sums.figures("");
  }

  /** Returns the figures for each name that the function gives, apart from the empty name. */
  List<LotFigures> by(Function<LayerName, String> nameOf) {
    Map<String, Sums> byName = new LinkedHashMap<>();
    qualified
        .keySet()
        .forEach(layer -> byName.computeIfAbsent(nameOf.apply(layer), n -> new Sums()));
    byName.remove("");
    for (int index = 0; index < replications.size(); index++) {
      for (LayerTotals totals : replications.get(index).layers()) {
        Sums sums = byName.get(nameOf.apply(totals.name()));
        if (sums != null) {
          sums.add(index, totals);
        }
      }
    }
    return byName.entrySet().stream().map(one -> one.getValue().figures(one.getKey())).toList();
  }

  List<LayerSharing> sharing() {
    Map<LayerName, Map<Integer, Long>> lots = new HashMap<>();
    for (Replication replication : replications) {
      for (LayerTotals totals : replication.layers()) {
        Map<Integer, Long> sum = lots.computeIfAbsent(totals.name(), name -> new TreeMap<>());
        totals.lotsByStepper().forEach((stepper, count) -> sum.merge(stepper, count, Long::sum));
      }
    }
    List<LayerSharing> sharing = new ArrayList<>();
    qualified.forEach(
        (name, steppers) ->
            sharing.add(
                new LayerSharing(
                    name.layer(),
                    name.product(),
                    Set.copyOf(steppers),
                    Collections.unmodifiableMap(lots.getOrDefault(name, Map.of())))));
    return List.copyOf(sharing);
  }

  /** A listed lot can name other steppers than its layer does, so the lots have the last word. */
  private static Map<LayerName, Set<Integer>> qualifiedIn(List<LotTicket> lots) {
    Map<LayerName, Set<Integer>> byLayer = new LinkedHashMap<>();
    for (LotTicket lot : lots) {
      if (lot.layer().isPresent()) {
        Set<Integer> steppers =
            byLayer.computeIfAbsent(
                LayerName.of(lot.layer()), name -> new HashSet<>(lot.steppers()));
        if (lot.steppers().isEmpty()) {
          steppers.clear();
        } else if (!steppers.isEmpty()) {
          steppers.addAll(lot.steppers());
        }
      }
    }
    return byLayer;
  }

  /** The totals of some layers together, in each replication. */
  private final class Sums {
    private final long[] output = new long[replications.size()];
    private final long[] lots = new long[replications.size()];
    private final double[] cycleTime = new double[replications.size()];
    private final double[] rawTime = new double[replications.size()];

    void add(int replication, LayerTotals totals) {
      output[replication] += totals.output();
      totals.lotsByStepper().values().forEach(count -> lots[replication] += count);
      cycleTime[replication] += totals.cycleTime();
      rawTime[replication] += totals.rawProcessTime();
    }

    LotFigures figures(String name) {
      return new LotFigures(
          name,
          estimate(i -> (double) output[i] * Millis.HOUR / replications.get(i).measuredTime())
              .orElseGet(Estimate::ofRates),
          minutesPerLot(i -> cycleTime[i]),
          minutesPerLot(i -> rawTime[i]),
          minutesPerLot(i -> cycleTime[i] - rawTime[i]),
          estimate(i -> cycleTime[i] / rawTime[i]));
    }

    private Optional<Estimate> minutesPerLot(IntToDoubleFunction total) {
      return estimate(i -> Millis.toMinutes(total.applyAsDouble(i) / lots[i]));
    }

    /** A replication without such lots has no finite value, and is left out. */
    private Optional<Estimate> estimate(IntToDoubleFunction value) {
      double[] values =
          IntStream.range(0, lots.length).mapToDouble(value).filter(Double::isFinite).toArray();
      return Estimate.ofAny(values).map(Metric.QUEUE_TIME_MIN::possible);
    }
  }
}
