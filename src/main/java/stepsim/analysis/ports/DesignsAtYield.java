package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.experiment.replication.DesignSamples;
import stepsim.experiment.replication.LoadVerdict;
import stepsim.experiment.replication.Runs;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Precision;
import stepsim.study.SupplyLoad;

/** The designs of one yield, which get replications until each is decided or has had its share. */
final class DesignsAtYield {
  /** However clear its loss, a design goes on while its capacity is less precise than this. */
  private static final double WIDEST_CAPACITY = 0.01;

  private final Scenario scenario;
  private final PortQuestion question;
  private final List<Integer> looks;
  private final LossTest test;
  private final DesignSamples unlimited;

  /** The cheapest first. */
  private final List<DockSize> docks;

  /** Beside each dock that was asked for is one with a port more, for the gain from that. */
  private final Map<DockSize, DesignSamples> saturated = new LinkedHashMap<>();

  private final Map<DockSize, DesignSamples> underFifo = new LinkedHashMap<>();
  private final Map<DockSize, DesignSamples> underDemand = new LinkedHashMap<>();
  private final Map<DockSize, PortSizing.LossVerdict> lossVerdicts = new HashMap<>();

  /** The dock that losses are measured against, if unlimited ports have been outdone. */
  private Optional<DockSize> bestDock = Optional.empty();

  /** The scenario has this yield, and the full one has lots always at hand too. */
  DesignsAtYield(Scenario scenario, Scenario full, PortQuestion question) {
    this.scenario = scenario;
    this.question = question;
    docks = question.docks(scenario.costs());
    looks = question.looks(scenario);
    test = new LossTest(question.maxLoss(), docks.size(), looks.size(), full.isRandom());
    unlimited = new DesignSamples(DockSize.UNLIMITED.in(full));
    for (DockSize dock : docks) {
      saturated.computeIfAbsent(dock, one -> new DesignSamples(scenarioOf(one, full)));
      saturated.computeIfAbsent(
          withPortMore(dock), one -> new DesignSamples(scenarioOf(one, full)));
      if (!Designs.isUnderFifo(scenario)) {
        underFifo.put(dock, new DesignSamples(Designs.underFifo(dock.in(full))));
      }
    }
    saturated.values().forEach(samples -> samples.wantAtLeast(looks.get(0)));
    unlimited.wantAtLeast(looks.get(0));
  }

  List<DesignSamples> allSamples() {
    return Stream.of(
            List.of(unlimited), saturated.values(), underFifo.values(), underDemand.values())
        .flatMap(Collection::stream)
        .toList();
  }

  /** Judges each dock on what it has, and asks for more where that is not enough. */
  void look() {
    if (lossVerdicts.isEmpty()) {
      unlimited.shareLongRunWith(allSamples());
    }
    if (docksMayLead()) {
      lookForBestDock();
    }
    for (DockSize dock : docks) {
      DesignSamples samples = samples(dock);
      PortSizing.LossVerdict lossVerdict = test.judge(samples, rivals());
      lossVerdicts.put(dock, lossVerdict);
      int look = looks.indexOf(samples.size());
      if (look + 1 < looks.size() && needsMore(samples, lossVerdict)) {
        samples.wantAtLeast(looks.get(look + 1));
        rivals().stream()
            .filter(
                rival ->
                    rival.equals(best())
                        || test.judge(samples, List.of(rival)) != PortSizing.LossVerdict.WITHIN)
            .forEach(rival -> rival.wantAtLeast(samples.wanted()));
        if (!docks.contains(withPortMore(dock))) {
          samples(withPortMore(dock)).wantAtLeast(samples.wanted());
        }
      }
    }
  }

  /** Once every dock is judged: each design under fifo, and under the demand if it can keep up. */
  void askForCompanions(Function<List<Scenario>, List<Scenario>> withWarmUps) {
    underFifo.forEach((dock, fifo) -> fifo.wantAtLeast(samples(dock).size()));
    List<DockSize> able =
        docks.stream()
            .filter(
                dock ->
                    load(dock)
                        .filter(load -> load.standing() != SupplyLoad.Standing.OVERLOADED)
                        .isPresent())
            .toList();
    List<Scenario> designs =
        withWarmUps.apply(able.stream().map(dock -> scenarioOf(dock, scenario)).toList());
    for (int index = 0; index < able.size(); index++) {
      DesignSamples samples = new DesignSamples(designs.get(index));
      int usual = Math.min(samples(able.get(index)).size(), scenario.replications());
      samples.wantAtLeast(
          question.precision().map(wish -> wish.firstRound(scenario)).orElse(usual));
      underDemand.put(able.get(index), samples);
    }
  }

  /** A dock that is undecided under fifo gets all the replications that it can be paired with. */
  void lookAtFifo() {
    underFifo.values().stream()
        .filter(fifo -> test.judge(fifo, rivals()) == PortSizing.LossVerdict.UNDECIDED)
        .forEach(fifo -> fifo.wantAtLeast(best().size()));
  }

  /** Asks for more where a cycle time is not yet as precise as was wished. */
  void lookAtDemand(Precision wish) {
    steadyUnderDemand()
        .forEach(
            samples ->
                samples.wantAtLeast(
                    wish.nextRound(
                        samples.size(), samples.uncertainty(Metric.CYCLE_TIME_MIN).total())));
  }

  /** Of the capacities and the cycle times, the one that is least precise. */
  DesignSamples.Uncertainty leastPrecise() {
    Stream<DesignSamples.Uncertainty> capacities =
        docks.stream().map(dock -> samples(dock).uncertainty(Metric.WAFERS_PER_HOUR));
    Stream<DesignSamples.Uncertainty> cycleTimes =
        steadyUnderDemand().map(samples -> samples.uncertainty(Metric.CYCLE_TIME_MIN));
    return Stream.concat(capacities, cycleTimes)
        .max(Comparator.comparingDouble(DesignSamples.Uncertainty::total))
        .orElseThrow();
  }

  PortSizing.AtYield answer() {
    Map<DockSize, DesignSamples> asked = new LinkedHashMap<>();
    docks.forEach(dock -> asked.put(dock, samples(dock)));
    Optional<Profits> profits =
        scenario.costs().map(costs -> new Profits(costs, scenario.fleet().size(), asked));
    List<PortSizing.Design> designs = docks.stream().map(dock -> design(dock, profits)).toList();
    return new PortSizing.AtYield(
        Designs.yieldOf(scenario),
        unlimited.wafersPerHour(),
        bestDock,
        designs,
        advice(designs, PortSizing.Design::capacity),
        underFifo.isEmpty()
            ? Optional.empty()
            : Optional.of(advice(designs, one -> one.underFifo().orElseThrow())),
        profits.map(Profits::bestBuy),
        unlimited.isScaledToLongRun());
  }

  /**
   * Unlimited ports take every lot at once. That leaves a rule no choice, and keeps masks from the
   * other steppers, so a smaller dock can deliver more.
   */
  private boolean docksMayLead() {
    return scenario.dispatches() || scenario.logistics().masks().isPresent();
  }

  /** A dock is within the limit only if it is so against each design that may be the best. */
  private List<DesignSamples> rivals() {
    Stream<DesignSamples> others = docksMayLead() ? saturated.values().stream() : Stream.empty();
    return Stream.concat(Stream.of(unlimited), others).toList();
  }

  private void lookForBestDock() {
    DockSize leader = saturated.keySet().iterator().next();
    for (DockSize dock : saturated.keySet()) {
      leader = samples(dock).percentOver(samples(leader)).mean() > 0 ? dock : leader;
    }
    bestDock = Optional.of(leader).filter(dock -> test.outdoes(samples(dock), unlimited));
  }

  private DesignSamples best() {
    return bestDock.map(this::samples).orElse(unlimited);
  }

  /** A long search is kept for the docks whose verdict it could change. */
  private Scenario scenarioOf(DockSize dock, Scenario supplied) {
    boolean isDecided =
        question.stopsEarly()
            && scenario.scheduler().name().equals("auto")
            && !docksMayLead()
            && Designs.isFarTooSmall(dock, scenario, question.maxLoss());
    return dock.in(isDecided ? Designs.withHalfTheSearch(supplied) : supplied);
  }

  private static DockSize withPortMore(DockSize dock) {
    return dock.withPorts(dock.ports() + 1);
  }

  /** At its limit, a design's cycle time may never settle. */
  private Stream<DesignSamples> steadyUnderDemand() {
    return underDemand.entrySet().stream()
        .filter(one -> load(one.getKey()).orElseThrow().standing() == SupplyLoad.Standing.KEEPS_UP)
        .map(Map.Entry::getValue);
  }

  private boolean needsMore(DesignSamples samples, PortSizing.LossVerdict lossVerdict) {
    if (lossVerdict == PortSizing.LossVerdict.UNDECIDED) {
      return true;
    }
    double width = samples.uncertainty(Metric.WAFERS_PER_HOUR).total();
    return question.precision().filter(wish -> width > wish.target()).isPresent()
        || (samples.size() < scenario.replications() && width > WIDEST_CAPACITY);
  }

  private PortSizing.Design design(DockSize dock, Optional<Profits> profits) {
    DesignSamples samples = samples(dock);
    Optional<Runs> demandRuns = Optional.ofNullable(underDemand.get(dock)).map(DesignSamples::runs);
    Optional<SupplyLoad.Doubt> doubt = demandRuns.flatMap(Runs::load).flatMap(SupplyLoad::doubt);
    return new PortSizing.Design(
        dock,
        samples.runs(),
        capacity(samples, requireNonNull(lossVerdicts.get(dock))),
        samples(withPortMore(dock)).percentOver(samples),
        samples.estimate(Metric.PORT_STARVATION_SHARE).orElseThrow(),
        Optional.ofNullable(underFifo.get(dock))
            .map(fifo -> capacity(fifo, test.judge(fifo, rivals()))),
        load(dock).map(load -> new PortSizing.Demand(load.with(doubt), demandRuns)),
        profits.map(all -> all.earnings(dock)));
  }

  private PortSizing.Capacity capacity(DesignSamples samples, PortSizing.LossVerdict lossVerdict) {
    return new PortSizing.Capacity(
        samples.wafersPerHour(), samples.percentOver(best()).negated(), lossVerdict);
  }

  private Optional<SupplyLoad> load(DockSize dock) {
    return Designs.demandInLotsPerHour(scenario)
        .filter(demand -> unlimited.wafersPerHour().mean() > 0)
        .map(demand -> LoadVerdict.of(scenario, demand, samples(dock).samples()));
  }

  private static PortSizing.Advice advice(
      List<PortSizing.Design> designs, Function<PortSizing.Design, PortSizing.Capacity> capacity) {
    List<DockSize> inDoubt = new ArrayList<>();
    for (PortSizing.Design design : designs) {
      PortSizing.LossVerdict lossVerdict = capacity.apply(design).lossVerdict();
      if (lossVerdict == PortSizing.LossVerdict.WITHIN) {
        return new PortSizing.Advice(Optional.of(design.dock()), inDoubt);
      }
      if (lossVerdict == PortSizing.LossVerdict.UNDECIDED) {
        inDoubt.add(design.dock());
      }
    }
    return new PortSizing.Advice(Optional.empty(), inDoubt);
  }

  private DesignSamples samples(DockSize dock) {
    return requireNonNull(saturated.get(dock));
  }
}
