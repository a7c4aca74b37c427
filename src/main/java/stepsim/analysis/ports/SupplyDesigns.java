package stepsim.analysis.ports;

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
import stepsim.model.Tool;
import stepsim.study.SupplyLoad;
import stepsim.study.WarmUp;

/**
 * The docks of one yield under the user's own supply: the load of each dock and, for those that may
 * keep up, the replications that give a cycle time.
 */
final class SupplyDesigns {
  private final Scenario scenario;
  private final PortSearch search;
  private final Phase busiest;

  /** These are the lots an hour in the busiest period. A supply without a rate has no load. */
  private final Optional<Double> rate;

  private final Map<DockSize, SupplyLoad> bySaturatedRuns = new LinkedHashMap<>();
  private final Set<DockSize> judgedUnderSupply = new HashSet<>();
  private final Map<DockSize, Design<Sample>> designs = new LinkedHashMap<>();

  /** The scenario is the user's own, at this yield. */
  SupplyDesigns(Scenario scenario, PortSearch search) {
    this.scenario = scenario;
    this.search = search;
    busiest = Periods.busiest(scenario);
    rate = busiest.peak().filter(lots -> lots > 0 && !scenario.demand().isListed());
  }

  /** Returns whether a dock's saturated runs cannot tell yet if it keeps up. */
  boolean isAtLimit(DockSize dock, Runs saturated) {
    return rate.isPresent()
        && load(modelOf(dock), saturated).standing() == SupplyLoad.Standing.AT_LIMIT;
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
    if (rate.isEmpty()) {
      return;
    }
    List<DockSize> able = new ArrayList<>();
    saturated.forEach(
        (dock, runs) -> {
          CapacityModel model = modelOf(dock);
          SupplyLoad load = load(model, runs);
          bySaturatedRuns.put(dock, load);
          boolean mayKeepUp =
              load.standing() != SupplyLoad.Standing.OVERLOADED
                  || (model.gainsWithQueue() && rate.get() < model.bound().lotsPerHour());
          boolean needsQueue =
              model.gainsWithQueue() && load.standing() != SupplyLoad.Standing.KEEPS_UP;
          if (mayKeepUp && (needsQueue || Periods.loadChangesIn(scenario))) {
            judgedUnderSupply.add(dock);
          }
          if (mayKeepUp) {
            able.add(dock);
          }
        });
    // A queue under a supply settles far more slowly than a saturated tool, so each of these
    // designs finds a warm-up of its own.
    List<Design<Sample>> added = experiment.addWithWarmUps(able.stream().map(scenarioOf).toList());
    // All have the same replications, so that luck cannot make a smaller dock look quicker.
    int usual = Math.min(search.forAnAnswer(scenario), scenario.replications());
    for (int index = 0; index < able.size(); index++) {
      Design<Sample> design = added.get(index);
      design.wantAtLeast(search.precision().map(wish -> wish.firstRound(scenario)).orElse(usual));
      if (judgedUnderSupply.contains(able.get(index))
          || scenario.logistics().stockerPlaces() != Tool.UNLIMITED) {
        design.runAs(Sample.OF_OUTPUT_AND_LOAD);
      }
      designs.put(able.get(index), design);
    }
  }

  Stream<WarmUp> warmUps() {
    return designs.values().stream().flatMap(design -> design.warmUp().stream());
  }

  /** Asks for more replications where a cycle time is less precise than the user wants. */
  void lookAtCycleTimes() {
    search
        .precision()
        .ifPresent(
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
   * period. So where the fleet may need a longer queue to keep up, or the load changes, the load is
   * that of the runs under the supply, just as {@code run} gives it.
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

  private CapacityModel modelOf(DockSize dock) {
    return CapacityModel.of(search.with(dock, busiest.scenario()));
  }

  private SupplyLoad load(CapacityModel model, Runs saturated) {
    return LoadVerdict.of(model, rate.orElseThrow(), saturated.scenario(), saturated.samples());
  }

  /** A design at its limit is left out, since its cycle time may never settle. */
  private Stream<Design<Sample>> steady() {
    return designs.entrySet().stream()
        .filter(
            one -> of(one.getKey()).orElseThrow().load().standing() == SupplyLoad.Standing.KEEPS_UP)
        .map(Map.Entry::getValue);
  }
}
