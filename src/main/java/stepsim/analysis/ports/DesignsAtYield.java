package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.replication.DesignSamples;
import stepsim.replication.LoadVerdict;
import stepsim.replication.Runs;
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

  /** By ports. Beside each count that was asked for is the next, for the gain from one more. */
  private final Map<Integer, DesignSamples> saturated = new TreeMap<>();

  private final Map<Integer, DesignSamples> underFifo = new TreeMap<>();
  private final Map<Integer, DesignSamples> underDemand = new TreeMap<>();
  private final Map<Integer, PortSizing.LossVerdict> lossVerdicts = new HashMap<>();

  /** The scenario has this yield, and the full one has lots always at hand too. */
  DesignsAtYield(Scenario scenario, Scenario full, PortQuestion question) {
    this.scenario = scenario;
    this.question = question;
    looks = question.looks(scenario);
    test = new LossTest(question.maxLoss(), question.ports().size(), looks.size(), full.isRandom());
    unlimited = new DesignSamples(Designs.withPorts(full, Tool.UNLIMITED));
    for (int ports : question.ports()) {
      saturated.computeIfAbsent(ports, count -> new DesignSamples(Designs.withPorts(full, count)));
      saturated.computeIfAbsent(
          ports + 1, count -> new DesignSamples(Designs.withPorts(full, count)));
      if (!scenario.scheduler().name().equals("fifo")) {
        underFifo.put(ports, new DesignSamples(Designs.underFifo(Designs.withPorts(full, ports))));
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

  /** Judges each count on what it has, and asks for more where that is not enough. */
  void look() {
    if (lossVerdicts.isEmpty()) {
      unlimited.shareLongRunWith(allSamples());
    }
    for (int ports : question.ports()) {
      DesignSamples samples = samples(ports);
      PortSizing.LossVerdict lossVerdict = test.judge(samples, unlimited);
      lossVerdicts.put(ports, lossVerdict);
      int look = looks.indexOf(samples.size());
      if (look + 1 < looks.size() && needsMore(samples, lossVerdict)) {
        samples.wantAtLeast(looks.get(look + 1));
        unlimited.wantAtLeast(samples.wanted());
        if (!question.ports().contains(ports + 1)) {
          samples(ports + 1).wantAtLeast(samples.wanted());
        }
      }
    }
  }

  /** Once every count is judged: each design under fifo, and under the demand if it can keep up. */
  void askForCompanions(Function<List<Scenario>, List<Scenario>> withWarmUps) {
    underFifo.values().forEach(samples -> samples.wantAtLeast(unlimited.size()));
    List<Integer> able =
        question.ports().stream()
            .filter(
                ports ->
                    load(ports)
                        .filter(load -> load.standing() != SupplyLoad.Standing.OVERLOADED)
                        .isPresent())
            .toList();
    List<Scenario> designs =
        withWarmUps.apply(able.stream().map(ports -> Designs.withPorts(scenario, ports)).toList());
    for (int index = 0; index < able.size(); index++) {
      DesignSamples samples = new DesignSamples(designs.get(index));
      int usual = Math.min(samples(able.get(index)).size(), scenario.replications());
      samples.wantAtLeast(
          question.precision().map(wish -> wish.firstRound(scenario)).orElse(usual));
      underDemand.put(able.get(index), samples);
    }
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
        question.ports().stream().map(ports -> samples(ports).uncertainty(Metric.WAFERS_PER_HOUR));
    Stream<DesignSamples.Uncertainty> cycleTimes =
        steadyUnderDemand().map(samples -> samples.uncertainty(Metric.CYCLE_TIME_MIN));
    return Stream.concat(capacities, cycleTimes)
        .max(Comparator.comparingDouble(DesignSamples.Uncertainty::total))
        .orElseThrow();
  }

  PortSizing.AtYield answer() {
    Map<Integer, DesignSamples> asked = new TreeMap<>(saturated);
    asked.keySet().retainAll(question.ports());
    Optional<Profits> profits =
        scenario.costs().map(costs -> new Profits(costs, scenario.fleet().size(), asked));
    List<PortSizing.Design> designs =
        question.ports().stream().map(ports -> design(ports, profits)).toList();
    return new PortSizing.AtYield(
        Designs.yieldOf(scenario),
        unlimited.wafersPerHour(),
        designs,
        advice(designs, PortSizing.Design::capacity),
        underFifo.isEmpty()
            ? Optional.empty()
            : Optional.of(advice(designs, one -> one.underFifo().orElseThrow())),
        profits.map(Profits::bestBuy),
        unlimited.isScaledToLongRun());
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

  private PortSizing.Design design(int ports, Optional<Profits> profits) {
    DesignSamples samples = samples(ports);
    Optional<Runs> demandRuns =
        Optional.ofNullable(underDemand.get(ports)).map(DesignSamples::runs);
    Optional<SupplyLoad.Doubt> doubt = demandRuns.flatMap(Runs::load).flatMap(SupplyLoad::doubt);
    return new PortSizing.Design(
        ports,
        samples.runs(),
        capacity(samples, requireNonNull(lossVerdicts.get(ports))),
        samples(ports + 1).percentOver(samples),
        samples.estimate(Metric.PORT_STARVATION_SHARE).orElseThrow(),
        Optional.ofNullable(underFifo.get(ports))
            .map(fifo -> capacity(fifo, test.judge(fifo, unlimited))),
        load(ports).map(load -> new PortSizing.Demand(load.with(doubt), demandRuns)),
        profits.map(all -> all.earnings(ports)));
  }

  private PortSizing.Capacity capacity(DesignSamples samples, PortSizing.LossVerdict lossVerdict) {
    return new PortSizing.Capacity(
        samples.wafersPerHour(), samples.percentOver(unlimited).negated(), lossVerdict);
  }

  private Optional<SupplyLoad> load(int ports) {
    return Designs.demandInLotsPerHour(scenario)
        .filter(demand -> unlimited.wafersPerHour().mean() > 0)
        .map(demand -> LoadVerdict.of(scenario, demand, samples(ports).samples()));
  }

  private static PortSizing.Advice advice(
      List<PortSizing.Design> designs, Function<PortSizing.Design, PortSizing.Capacity> capacity) {
    List<Integer> inDoubt = new ArrayList<>();
    for (PortSizing.Design design : designs) {
      PortSizing.LossVerdict lossVerdict = capacity.apply(design).lossVerdict();
      if (lossVerdict == PortSizing.LossVerdict.WITHIN) {
        return new PortSizing.Advice(OptionalInt.of(design.ports()), inDoubt);
      }
      if (lossVerdict == PortSizing.LossVerdict.UNDECIDED) {
        inDoubt.add(design.ports());
      }
    }
    return new PortSizing.Advice(OptionalInt.empty(), inDoubt);
  }

  private DesignSamples samples(int ports) {
    return requireNonNull(saturated.get(ports));
  }
}
