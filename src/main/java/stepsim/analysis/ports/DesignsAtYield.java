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
import stepsim.experiment.replication.LongRunScale;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.Estimate;
import stepsim.study.WarmUp;

/**
 * The designs that size the ports at one yield. Each dock gets more replications until its loss is
 * clearly within or beyond the limit, or until the cap on replications is reached.
 */
final class DesignsAtYield {
  /**
   * A dock that is advised gets more replications, up to the scenario's number, while its capacity
   * is uncertain by more than this share. The share was set by judgement.
   */
  private static final double WIDEST_CAPACITY = 0.01;

  private final Scenario scenario;
  private final PortSearch search;
  private final Scenario withLotsAtHand;
  private final Experiment<Sample> experiment;
  private final SequentialTest sequentialTest;
  private final LossTest lossTest;
  private final Design<Sample> unlimited;

  /** The docks that were asked for are listed with the cheapest first. */
  private final List<DockSize> docks;

  /**
   * These designs have lots always at hand. Each dock that was asked for is also run with one more
   * port, to measure the gain from that port.
   */
  private final Map<DockSize, Design<Sample>> saturated = new LinkedHashMap<>();

  private final Map<DockSize, Design<Sample>> underFifo = new LinkedHashMap<>();
  private final SupplyDesigns underSupply;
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
   * @param withLotsAtHand the same scenario with lots always at hand
   */
  DesignsAtYield(
      Scenario scenario,
      Scenario withLotsAtHand,
      PortSearch search,
      Experiment<Sample> experiment) {
    this.scenario = scenario;
    this.withLotsAtHand = withLotsAtHand;
    this.search = search;
    this.experiment = experiment;
    docks = search.docks(scenario.costs());
    underSupply = new SupplyDesigns(scenario, search);
    sequentialTest =
        new SequentialTest(docks.size(), search.looks(scenario), withLotsAtHand.isRandom());
    lossTest = new LossTest(search.maxLoss(), sequentialTest);
    unlimited = experiment.add(search.with(DockSize.UNLIMITED, withLotsAtHand));
    for (DockSize dock : docks) {
      for (DockSize size : List.of(dock, withPortMore(dock))) {
        saturated.computeIfAbsent(size, one -> experiment.add(scenarioOf(one, withLotsAtHand)));
      }
    }
    saturated.values().forEach(design -> design.wantAtLeast(sequentialTest.looks().get(0)));
    unlimited.wantAtLeast(sequentialTest.looks().get(0));
  }

  /** Judges each dock on its replications so far, and asks for more where they are too few. */
  void look() {
    if (lossVerdicts.isEmpty()) {
      scale = Runs.of(unlimited).longRunScale();
    }
    if (docksMayLead()) {
      lookForBestDock();
    }
    docks.forEach(dock -> lossVerdicts.put(dock, judge(saturated(dock), rivals())));
    docks.stream().filter(this::isInDoubt).forEach(this::askForMore);
    docks.stream()
        .filter(dock -> lossVerdicts.get(dock) == PortSizing.LossVerdict.WITHIN)
        .findFirst()
        .ifPresent(this::firmUp);
    profits().ifPresent(this::lookAtProfits);
  }

  private void lookAtProfits(Profits profits) {
    DockSize best = profits.mostProfitable();
    firmUp(best);
    for (DockSize contender : profits.contenders()) {
      askForMore(contender);
      askFor(best, saturated(contender).wanted());
    }
  }

  /**
   * The figures of a dock that is advised are the ones that get quoted, so they must not be rough.
   */
  private void firmUp(DockSize advised) {
    int replications = saturated(advised).size();
    if (replications < search.forAnAnswer(scenario)
        || (replications < scenario.replications() && width(advised) > WIDEST_CAPACITY)) {
      askForMore(advised);
    }
  }

  private void askForMore(DockSize dock) {
    sequentialTest
        .lookAfter(saturated(dock).size())
        .ifPresent(replications -> askFor(dock, replications));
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
        Design<Sample> fifo =
            experiment.add(Schedulers.underFifo(search.with(dock, withLotsAtHand)));
        fifo.wantAtLeast(saturated(dock).size());
        underFifo.put(dock, fifo);
      }
    }

    if (wafersPerHour(unlimited).mean() > 0) {
      underSupply.addTo(experiment, saturatedRuns(), dock -> scenarioOf(dock, scenario));
    }
  }

  Stream<WarmUp> warmUpsUnderDemand() {
    return underSupply.warmUps();
  }

  /** Asks for more replications of the companions whose figures are not yet good enough. */
  void lookAtCompanions() {
    for (Design<Sample> fifo : underFifo.values()) {
      if (judge(fifo, rivals()) == PortSizing.LossVerdict.UNDECIDED) {
        // Replications beyond the best design's number would have nothing to be paired with.
        fifo.wantAtLeast(best().size());
      }
    }
    underSupply.lookAtCycleTimes();
  }

  /** Returns the largest uncertainty among the capacities and the cycle times. */
  Uncertainty leastPrecise() {
    Stream<Uncertainty> capacities =
        docks.stream().map(dock -> runs(dock).uncertainty(Metric.WAFERS_PER_HOUR));
    return Stream.concat(capacities, underSupply.uncertaintiesOfCycleTimes())
        .max(Comparator.comparingDouble(Uncertainty::total))
        .orElseThrow();
  }

  PortSizing.AtYield answer() {

    Optional<Profits> profits = profits();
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

  private Optional<Profits> profits() {

    return scenario
        .costs()
        .map(
            costs ->
                new Profits(
                    costs, search, withLotsAtHand, saturatedRuns(), scale, sequentialTest.looks()));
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
            .filter(dock -> lossTest.outdoes(throughputs(saturated(dock)), throughputs(unlimited)));
  }

  private Design<Sample> best() {
    return bestDock.map(this::saturated).orElse(unlimited);
  }

  /**
   * Returns the scenario with the given dock. To save time, a dock that is far too small may get
   * less search, since a longer one could not change its verdict.
   */
  private Scenario scenarioOf(DockSize dock, Scenario supplied) {
    boolean needsWholeSearch =
        !search.stopsEarly() || scenario.costs().isPresent() || docksMayLead();
    int halvings = needsWholeSearch ? 0 : Designs.halvingsOfSearch(dock, withLotsAtHand, search);
    return search.with(dock, Designs.withLessSearch(supplied, halvings));
  }

  private static DockSize withPortMore(DockSize dock) {
    return dock.withPorts(dock.ports() + 1);
  }

  private boolean isInDoubt(DockSize dock) {
    return lossVerdicts.get(dock) == PortSizing.LossVerdict.UNDECIDED
        || search.precision().filter(wish -> width(dock) > wish.target()).isPresent()
        || (saturated(dock).size() < scenario.replications()
            && underSupply.isAtLimit(dock, runs(dock)));
  }

  private double width(DockSize dock) {
    return runs(dock).uncertainty(Metric.WAFERS_PER_HOUR).total();
  }

  private PortSizing.Design design(DockSize dock, Optional<Profits> profits) {
    Design<Sample> design = saturated(dock);

    return new PortSizing.Design(
        dock,
        runs(dock),
        capacity(design, requireNonNull(lossVerdicts.get(dock))),
        percentOver(saturated(withPortMore(dock)), design),
        runs(dock).estimate(Metric.PORT_STARVATION_SHARE).orElseThrow(),
        Optional.ofNullable(underFifo.get(dock)).map(fifo -> capacity(fifo, judge(fifo, rivals()))),
        underSupply.of(dock),
        profits.map(all -> all.earnings(dock)));
  }

  private PortSizing.Capacity capacity(Design<Sample> design, PortSizing.LossVerdict lossVerdict) {
    return new PortSizing.Capacity(
        wafersPerHour(design), percentOver(design, best()).negated(), lossVerdict);
  }

  private PortSizing.LossVerdict judge(Design<Sample> design, List<Design<Sample>> rivals) {
    return lossTest.judge(throughputs(design), rivals.stream().map(this::throughputs).toList());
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

  private Map<DockSize, Runs> saturatedRuns() {
    Map<DockSize, Runs> asked = new LinkedHashMap<>();
    docks.forEach(dock -> asked.put(dock, runs(dock)));
    return asked;
  }

  private Runs runs(DockSize dock) {
    return Runs.of(saturated(dock));
  }

  private Design<Sample> saturated(DockSize dock) {
    return requireNonNull(saturated.get(dock));
  }
}
