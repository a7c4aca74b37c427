package stepsim.study;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.simulation.Listener;

/** Measures one effect during one replication. Few hear of single wafers. */
interface Gauge extends Listener {
  /** Call it once, after the last lot is back. */
  List<Reading> close(Window closed);

  /** Those that the scenario calls for. */
  static List<Gauge> neededBy(Scenario scenario, Window window) {
    List<Gauge> gauges = new ArrayList<>();
    if (scenario.fleet().canBeDown() || scenario.rework() > 0) {
      gauges.add(new EquipmentGauge(scenario.fleet(), window));
    }
    if (scenario.rework() > 0) {
      gauges.add(new ReworkGauge(window));
    }
    if (Effect.ROBOTS.isOnIn(scenario)) {
      gauges.add(new RobotGauge(scenario.fleet(), window));
    }
    if (scenario.logistics().vehicles() != Tool.UNLIMITED) {
      gauges.add(new VehicleGauge(scenario.logistics().vehicles(), window));
    }
    if (scenario.logistics().stockerPlaces() != Tool.UNLIMITED) {
      gauges.add(new StockerGauge(window));
    }
    ServiceGauge.ifNeeded(scenario, window).ifPresent(gauges::add);
    return gauges;
  }
}
