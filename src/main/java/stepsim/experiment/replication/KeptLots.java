package stepsim.experiment.replication;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.measure.LayerName;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Route;
import stepsim.model.Scenario;

/**
 * Keeps a saved replication small. Each of its lots would otherwise carry a copy of its whole layer
 * and route, which the scenario has already.
 */
final class KeptLots {
  private KeptLots() {}

  /** Returns the lot without its route, and with nothing of its layer but the name. */
  static LotTimes shortened(LotTimes times) {
    Optional<Layer> named = times.lot().layer().map(one -> Layer.named(one.name(), one.product()));
    return inLayer(times, named, Route.USUAL);
  }

  /** Gives shortened lots their layers and routes back. */
  static List<LotTimes> restored(List<LotTimes> lots, Scenario scenario) {
    if (lots.isEmpty()) {
      return lots;
    }
    return scenario
        .demand()
        .list()
        .map(list -> fromList(lots, list))
        .orElseGet(() -> fromLayers(lots, scenario.supply().layers().all()));
  }

  private static List<LotTimes> fromList(List<LotTimes> lots, List<LotTicket> list) {
    Map<String, LotTicket> byName = new HashMap<>();
    list.stream()
        .filter(lot -> lot.layer().isPresent() || !lot.route().isUsual())
        .forEach(lot -> byName.put(lot.name(), lot));
    return lots.stream()
        .map(
            times -> {
              LotTicket listed = byName.get(times.lot().name());
              return listed == null ? times : inLayer(times, listed.layer(), listed.route());
            })
        .toList();
  }

  private static List<LotTimes> fromLayers(List<LotTimes> lots, List<Layer> layers) {
    if (layers.isEmpty()) {
      return lots;
    }
    Map<LayerName, Layer> byName = new HashMap<>();
    layers.forEach(layer -> byName.put(LayerName.of(layer), layer));
    return lots.stream()
        .map(
            times -> {
              Layer layer = requireNonNull(byName.get(LayerName.of(times.lot().layer())));
              return inLayer(times, Optional.of(layer), layer.route());
            })
        .toList();
  }

  private static LotTimes inLayer(LotTimes times, Optional<Layer> layer, Route route) {
    return new LotTimes(
        times.lot().inLayer(layer, route),
        times.stepper(),
        times.position(),
        times.docked(),
        times.returned());
  }
}
