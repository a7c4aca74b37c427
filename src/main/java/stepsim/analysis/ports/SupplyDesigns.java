package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.Runs;
import stepsim.experiment.Uncertainty;
import stepsim.experiment.replication.LoadVerdict;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.measure.period.Phase;
import stepsim.model.Scenario;
import stepsim.study.Precision;
import stepsim.study.SupplyLoad;
import stepsim.study.WarmUp;

/**
 * The docks of one yield under the user's own supply: the load of each dock and, for those that may
 * keep up, the replications that give a cycle time.
 */
final class SupplyDesigns {
  private final Scenario scenario;
  private final Optional<Precision> precision;
  private final Map<DockSize, SupplyLoad> bySaturatedRuns = new LinkedHashMap<>();
  private final Set<DockSize> judgedUnderSupply = new HashSet<>();
  private final Map<DockSize, Design<Sample>> designs = new LinkedHashMap<>();

  /** The scenario is the user's own, at this yield. */
  SupplyDesigns(Scenario scenario, Optional<Precision> precision) {
    this.scenario = scenario;
    this.precision = precision;
  }

  /**
   * Works out each dock's load, and adds a design for each dock that may keep up. A supply without
   * a rate has no load, and gets no designs.
   *
   * @param saturated each dock's replications with lots always at hand
   * @param scenarioOf gives the scenario that a dock is to be run with
   */
  void addTo(
      Experiment<Sample> experiment,
      Map<DockSize, Runs> saturated,
      Function<DockSize, Scenario> scenarioOf) {
    Phase busiest = Periods.busiest(scenario);
    Optional<Double> rate = busiest.peak().filter(lots -> lots > 0);
    if (rate.isEmpty() || scenario.demand().isListed()) {
      return;
    }
    List<DockSize> able = new ArrayList<>();
    saturated.forEach(
        (dock, runs) -> {
          CapacityModel model = CapacityModel.of(dock.in(busiest.scenario()));
          SupplyLoad load = LoadVerdict.of(model, rate.get(), runs.scenario(), runs.samples());
          bySaturatedRuns.put(dock, load);
          boolean mayKeepUp =
              load.standing() != SupplyLoad.Standing.OVERLOADED
                  || (model.gainsWithQueue() && rate.get() < model.bound().lotsPerHour());
          if (mayKeepUp && (model.gainsWithQueue() || Periods.loadChangesIn(scenario))) {
            judgedUnderSupply.add(dock);
          }
          if (mayKeepUp) {
            able.add(dock);
          }
        });
    // A queue under a supply settles far more slowly than a saturated tool, so each of these
    // designs finds a warm-up of its own.
    List<Design<Sample>> added = experiment.addWithWarmUps(able.stream().map(scenarioOf).toList());
    for (int index = 0; index < able.size(); index++) {
      int usual =
          Math.min(
              requireNonNull(saturated.get(able.get(index))).samples().size(),
              scenario.replications());
      added.get(index).wantAtLeast(precision.map(wish -> wish.firstRound(scenario)).orElse(usual));
      designs.put(able.get(index), added.get(index));
    }
  }

  Stream<WarmUp> warmUps() {
    return designs.values().stream().flatMap(design -> design.warmUp().stream());
  }

  /** Asks for more replications where a cycle time is less precise than the user wants. */
  void lookAtCycleTimes() {
    precision.ifPresent(
        wish -> {
          for (Design<Sample> design : steady().toList()) {
            double reached = Runs.of(design).uncertainty(Metric.CYCLE_TIME_MIN).total();
            design.wantAtLeast(wish.nextRound(design.size(), reached));
          }
        });
  }

  Stream<Uncertainty> uncertaintiesOfCycleTimes() {
    return steady().map(design -> Runs.of(design).uncertainty(Metric.CYCLE_TIME_MIN));
  }

  /**
   * Returns a dock's load and runs. A saturated run has a queue of one length, and the mix of one
   * period. So where the fleet gains with the queue, or the load changes, the load is that of the
   * runs under the supply, just as {@code run} gives it.
   */
  Optional<PortSizing.Demand> of(DockSize dock) {
    Optional<Runs> runs = Optional.ofNullable(designs.get(dock)).map(Runs::of);
    Optional<SupplyLoad> underSupply = runs.flatMap(Runs::load);
    return underSupply
        .filter(load -> judgedUnderSupply.contains(dock))
        .or(() -> Optional.ofNullable(bySaturatedRuns.get(dock)))
        .map(load -> load.with(underSupply.flatMap(SupplyLoad::doubt)))
        .map(
            load ->
                new PortSizing.Demand(
                    load,
                    runs.filter(unused -> load.standing() != SupplyLoad.Standing.OVERLOADED)));
  }

  /** A design at its limit is left out, since its cycle time may never settle. */
  private Stream<Design<Sample>> steady() {
    return designs.entrySet().stream()
        .filter(
            one -> of(one.getKey()).orElseThrow().load().standing() == SupplyLoad.Standing.KEEPS_UP)
        .map(Map.Entry::getValue);
  }
}
