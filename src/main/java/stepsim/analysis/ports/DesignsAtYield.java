package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.Runs;
import stepsim.experiment.SequentialTest;
import stepsim.experiment.Series;
import stepsim.experiment.Uncertainty;
import stepsim.experiment.replication.LoadVerdict;
import stepsim.experiment.replication.LongRunScale;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.Estimate;
import stepsim.study.Precision;
import stepsim.study.SupplyLoad;
import stepsim.study.WarmUp;

/**
 * The designs that size the ports at one yield. Each dock gets more replications until its loss is
 * clearly within or beyond the limit, or until the cap on replications is reached.
 */
final class DesignsAtYield {
  /**
   * Even a dock with a clear verdict gets more replications, up to the scenario's number, while its
   * capacity is uncertain by more than this share. The share was set by judgement.
   */
  private static final double WIDEST_CAPACITY = 0.01;

  private final Scenario scenario;
  private final PortSearch question;
  private final Scenario full;
  private final Experiment<Sample> experiment;
  private final SequentialTest looks;
  private final LossTest test;
  private final Design<Sample> unlimited;

  /** The docks that were asked for are listed with the cheapest first. */
  private final List<DockSize> docks;

  /**
   * These designs have lots always at hand. Each dock that was asked for is also run with one more
   * port, to measure the gain from that port.
   */
  private final Map<DockSize, Design<Sample>> saturated = new LinkedHashMap<>();

  private final Map<DockSize, Design<Sample>> underFifo = new LinkedHashMap<>();
  private final Map<DockSize, Design<Sample>> underDemand = new LinkedHashMap<>();
  private final Map<DockSize, PortSizing.LossVerdict> lossVerdicts = new HashMap<>();

  /** Losses are measured against this dock if it delivers more than unlimited ports do. */
  private Optional<DockSize> bestDock = Optional.empty();

  /**
   * All saturated designs share one way of scaling to the long run, so that a loss never compares a
   * scaled capacity with an unscaled one.
   */
  private LongRunScale scale = LongRunScale.NONE;

  /**
   * Adds the saturated designs to the experiment.
   *
   * @param scenario the scenario at this yield, under the user's own supply
   * @param full the same scenario with lots always at hand
   */
  DesignsAtYield(
      Scenario scenario, Scenario full, PortSearch question, Experiment<Sample> experiment) {
    this.scenario = scenario;
    this.full = full;
    this.question = question;
    this.experiment = experiment;
    docks = question.docks(scenario.costs());
    looks = new SequentialTest(docks.size(), question.looks(scenario), full.isRandom());
    test = new LossTest(question.maxLoss(), looks);
    unlimited = experiment.add(DockSize.UNLIMITED.in(full));
    for (DockSize dock : docks) {
      for (DockSize size : List.of(dock, withPortMore(dock))) {
        saturated.computeIfAbsent(size, one -> experiment.add(scenarioOf(one, full)));
      }
    }
    saturated.values().forEach(design -> design.wantAtLeast(looks.looks().get(0)));
    unlimited.wantAtLeast(looks.looks().get(0));
  }

  /** Judges each dock on its replications so far, and asks for more where they are too few. */
  void look() {
    if (lossVerdicts.isEmpty()) {
      scale = Runs.of(unlimited).longRunScale();
    }
    if (docksMayLead()) {
      lookForBestDock();
    }
    for (DockSize dock : docks) {
      Design<Sample> design = saturated(dock);
      PortSizing.LossVerdict lossVerdict = judge(design, rivals());
      lossVerdicts.put(dock, lossVerdict);
      if (needsMore(design, lossVerdict)) {
        looks.lookAfter(design.size()).ifPresent(replications -> askFor(dock, replications));
      }
    }
  }

  /**
   * Asks for more replications of a dock, and of the designs that the dock is compared with. The
   * comparisons are paired, so a replication counts only once both designs have it.
   */
  private void askFor(DockSize dock, int replications) {
    Design<Sample> design = saturated(dock);
    design.wantAtLeast(replications);
    for (Design<Sample> rival : rivals()) {
      if (rival.equals(best()) || judge(design, List.of(rival)) != PortSizing.LossVerdict.WITHIN) {
        rival.wantAtLeast(design.wanted());
      }
    }
    if (!docks.contains(withPortMore(dock))) {
      saturated(withPortMore(dock)).wantAtLeast(design.wanted());
    }
  }

  /**
   * Adds the companion designs, which give further figures for the judged docks: each dock under
   * fifo, and under the user's own supply if the dock may keep up with that supply.
   */
  void addCompanions() {
    if (!scenario.control().keepsOrderOfArrival()) {
      for (DockSize dock : docks) {
        Design<Sample> fifo = experiment.add(Schedulers.underFifo(dock.in(full)));
        fifo.wantAtLeast(saturated(dock).size());
        underFifo.put(dock, fifo);
      }
    }

    // A queue under a supply settles far more slowly than a saturated tool, so each of these
    // designs finds a warm-up of its own.
    List<DockSize> able = docks.stream().filter(this::mayKeepUp).toList();
    List<Design<Sample>> designs =
        experiment.addWithWarmUps(able.stream().map(dock -> scenarioOf(dock, scenario)).toList());
    for (int index = 0; index < able.size(); index++) {
      int usual = Math.min(saturated(able.get(index)).size(), scenario.replications());
      Design<Sample> design = designs.get(index);
      design.wantAtLeast(question.precision().map(wish -> wish.firstRound(scenario)).orElse(usual));
      underDemand.put(able.get(index), design);
    }
  }

  Stream<WarmUp> warmUpsUnderDemand() {
    return underDemand.values().stream().flatMap(design -> design.warmUp().stream());
  }

  private boolean mayKeepUp(DockSize dock) {
    return load(dock).filter(load -> load.standing() != SupplyLoad.Standing.OVERLOADED).isPresent();
  }

  /** Asks for more replications of the companions whose figures are not yet good enough. */
  void lookAtCompanions() {
    for (Design<Sample> fifo : underFifo.values()) {
      if (judge(fifo, rivals()) == PortSizing.LossVerdict.UNDECIDED) {
        // Replications beyond the best design's number would have nothing to be paired with.
        fifo.wantAtLeast(best().size());
      }
    }
    question.precision().ifPresent(this::lookAtCycleTimes);
  }

  private void lookAtCycleTimes(Precision wish) {
    for (Design<Sample> design : steadyUnderDemand().toList()) {
      double reached = Runs.of(design).uncertainty(Metric.CYCLE_TIME_MIN).total();
      design.wantAtLeast(wish.nextRound(design.size(), reached));
    }
  }

  /** Returns the largest uncertainty among the capacities and the cycle times. */
  Uncertainty leastPrecise() {
    Stream<Uncertainty> capacities =
        docks.stream().map(dock -> runs(dock).uncertainty(Metric.WAFERS_PER_HOUR));
    Stream<Uncertainty> cycleTimes =
        steadyUnderDemand().map(design -> Runs.of(design).uncertainty(Metric.CYCLE_TIME_MIN));
    return Stream.concat(capacities, cycleTimes)
        .max(Comparator.comparingDouble(Uncertainty::total))
        .orElseThrow();
  }

  PortSizing.AtYield answer() {
    Map<DockSize, Runs> asked = new LinkedHashMap<>();
    docks.forEach(dock -> asked.put(dock, runs(dock)));
    Optional<Profits> profits =
        scenario.costs().map(costs -> new Profits(costs, scenario.fleet().size(), asked, scale));
    List<PortSizing.Design> designs = docks.stream().map(dock -> design(dock, profits)).toList();
    return new PortSizing.AtYield(
        Designs.yieldOf(scenario),
        wafersPerHour(unlimited),
        bestDock,
        designs,
        PortSizing.Advice.among(designs, PortSizing.Design::capacity),
        underFifo.isEmpty()
            ? Optional.empty()
            : Optional.of(PortSizing.Advice.among(designs, one -> one.underFifo().orElseThrow())),
        profits.map(Profits::bestBuy),
        scale.isNeeded());
  }

  /**
   * Returns whether a dock may deliver more than unlimited ports. Unlimited ports take every lot at
   * once, which leaves a dispatch rule no choice and keeps masks from the other steppers.
   */
  private boolean docksMayLead() {
    return scenario.control().dispatches() || scenario.logistics().masks().isPresent();
  }

  /**
   * Returns the designs that may be the best. A dock's loss must be within the limit against every
   * one of these rivals.
   */
  private List<Design<Sample>> rivals() {
    Stream<Design<Sample>> others = docksMayLead() ? saturated.values().stream() : Stream.empty();
    return Stream.concat(Stream.of(unlimited), others).toList();
  }

  private void lookForBestDock() {
    DockSize leader = saturated.keySet().iterator().next();
    for (DockSize dock : saturated.keySet()) {
      leader = percentOver(saturated(dock), saturated(leader)).mean() > 0 ? dock : leader;
    }
    bestDock =
        Optional.of(leader)
            .filter(dock -> test.outdoes(throughputs(saturated(dock)), throughputs(unlimited)));
  }

  private Design<Sample> best() {
    return bestDock.map(this::saturated).orElse(unlimited);
  }

  /**
   * Returns the scenario with the given dock. To save time, a dock that is far too small may get
   * half the search, since a longer search could not change its verdict.
   */
  private Scenario scenarioOf(DockSize dock, Scenario supplied) {
    boolean isDecided =
        question.stopsEarly()
            && !docksMayLead()
            && Designs.isFarTooSmall(dock, scenario, question.maxLoss());
    return dock.in(isDecided ? Designs.withHalfTheSearch(supplied) : supplied);
  }

  private static DockSize withPortMore(DockSize dock) {
    return dock.withPorts(dock.ports() + 1);
  }

  /**
   * Returns the designs that keep up with the user's supply. A design at its limit is left out,
   * since its cycle time may never settle.
   */
  private Stream<Design<Sample>> steadyUnderDemand() {
    return underDemand.entrySet().stream()
        .filter(one -> load(one.getKey()).orElseThrow().standing() == SupplyLoad.Standing.KEEPS_UP)
        .map(Map.Entry::getValue);
  }

  private boolean needsMore(Design<Sample> design, PortSizing.LossVerdict lossVerdict) {
    if (lossVerdict == PortSizing.LossVerdict.UNDECIDED) {
      return true;
    }
    double width = Runs.of(design).uncertainty(Metric.WAFERS_PER_HOUR).total();
    return question.precision().filter(wish -> width > wish.target()).isPresent()
        || (design.size() < scenario.replications() && width > WIDEST_CAPACITY);
  }

  private PortSizing.Design design(DockSize dock, Optional<Profits> profits) {
    Design<Sample> design = saturated(dock);
    Optional<Runs> demandRuns = Optional.ofNullable(underDemand.get(dock)).map(Runs::of);
    Optional<SupplyLoad.Doubt> doubt = demandRuns.flatMap(Runs::load).flatMap(SupplyLoad::doubt);
    return new PortSizing.Design(
        dock,
        runs(dock),
        capacity(design, requireNonNull(lossVerdicts.get(dock))),
        percentOver(saturated(withPortMore(dock)), design),
        runs(dock).estimate(Metric.PORT_STARVATION_SHARE).orElseThrow(),
        Optional.ofNullable(underFifo.get(dock)).map(fifo -> capacity(fifo, judge(fifo, rivals()))),
        load(dock).map(load -> new PortSizing.Demand(load.with(doubt), demandRuns)),
        profits.map(all -> all.earnings(dock)));
  }

  private PortSizing.Capacity capacity(Design<Sample> design, PortSizing.LossVerdict lossVerdict) {
    return new PortSizing.Capacity(
        wafersPerHour(design), percentOver(design, best()).negated(), lossVerdict);
  }

  private Optional<SupplyLoad> load(DockSize dock) {
    return Designs.demandInLotsPerHour(scenario)
        .filter(demand -> wafersPerHour(unlimited).mean() > 0)
        .map(demand -> LoadVerdict.of(scenario, demand, saturated(dock).samples()));
  }

  private PortSizing.LossVerdict judge(Design<Sample> design, List<Design<Sample>> rivals) {
    return test.judge(throughputs(design), rivals.stream().map(this::throughputs).toList());
  }

  private Estimate percentOver(Design<Sample> design, Design<Sample> other) {
    return throughputs(design).percentOver(throughputs(other)).estimate();
  }

  private Estimate wafersPerHour(Design<Sample> design) {
    return Metric.WAFERS_PER_HOUR.possible(throughputs(design).estimate());
  }

  private Series throughputs(Design<Sample> design) {
    return Runs.of(design).throughputs(scale);
  }

  private Runs runs(DockSize dock) {
    return Runs.of(saturated(dock));
  }

  private Design<Sample> saturated(DockSize dock) {
    return requireNonNull(saturated.get(dock));
  }
}
