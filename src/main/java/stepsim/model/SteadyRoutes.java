package stepsim.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.support.Internal;

/**
 * Does for the times of layers and listed lots what {@link Stage#steady} does for a stage's own
 * time. Otherwise a layer's time per wafer would turn into a time that is drawn for each lot.
 */
@Internal
public final class SteadyRoutes {
  private final List<Tool> tools;

  /** Many lots share a route, and should go on sharing it. */
  private final Map<Route, Route> known = new HashMap<>();

  private SteadyRoutes(Fleet fleet) {
    tools = fleet.tools();
  }

  /** Returns the scenario's supply with planned times wherever a stage draws for each wafer. */
  public static Supply of(Scenario scenario) {
    boolean drawsPerWafer = scenario.fleet().stages().stream().anyMatch(Stage::perWafer);
    return drawsPerWafer
        ? new SteadyRoutes(scenario.fleet()).supplyOf(scenario)
        : scenario.supply();
  }

  private Supply supplyOf(Scenario scenario) {
    Layers layers = scenario.supply().layers().withEach(this::steady);
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      List<LotTicket> lots = demand.list().orElseThrow();
      return new Supply.Listed(lots.stream().map(this::steady).toList(), layers);
    }
    LotMix mix = demand.generator().orElseThrow();
    return demand.with(mix.with(layers, mix.steps()), 1);
  }

  private LotTicket steady(LotTicket lot) {
    return lot.inLayer(lot.layer().map(this::steady), steady(lot.route()));
  }

  private Layer steady(Layer layer) {
    return layer.withRoute(steady(layer.route()));
  }

  private Route steady(Route route) {
    return known.computeIfAbsent(route, one -> one.steadyOn(tools));
  }
}
