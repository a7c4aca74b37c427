package stepsim.study.design;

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
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.study.Metric;
import stepsim.study.Precision;
import stepsim.study.SupplyLoad;

/** The designs of one yield, which get replications until each is decided or has had its share. */
final class PortRace {
  /** However clear its loss, a design goes on while its capacity is vaguer than this. */
  private static final double VAGUEST_CAPACITY = 0.01;

  private final Scenario scenario;
  private final PortQuestion question;
  private final List<Integer> looks;
  private final LossTest test;
  private final Arm unlimited;

  /** By ports. Beside each count that was asked for is the next, for the gain from one more. */
  private final Map<Integer, Arm> saturated = new TreeMap<>();

  private final Map<Integer, Arm> underFifo = new TreeMap<>();
  private final Map<Integer, Arm> underDemand = new TreeMap<>();
  private final Map<Integer, PortSizing.Standing> standings = new HashMap<>();

  /** The scenario has this race's yield, and the full one has lots always at hand too. */
  PortRace(Scenario scenario, Scenario full, PortQuestion question) {
    this.scenario = scenario;
    this.question = question;
    looks = question.looks(scenario);
    test = new LossTest(question.maxLoss(), question.ports().size(), looks.size(), full.isRandom());
    unlimited = new Arm(Designs.withPorts(full, Tool.UNLIMITED));
    for (int ports : question.ports()) {
      saturated.computeIfAbsent(ports, count -> new Arm(Designs.withPorts(full, count)));
      saturated.computeIfAbsent(ports + 1, count -> new Arm(Designs.withPorts(full, count)));
      if (!scenario.scheduler().name().equals("fifo")) {
        underFifo.put(ports, new Arm(Designs.underFifo(Designs.withPorts(full, ports))));
      }
    }
    saturated.values().forEach(arm -> arm.wantAtLeast(looks.get(0)));
    unlimited.wantAtLeast(looks.get(0));
  }

  List<Arm> arms() {
    return Stream.of(
            List.of(unlimited), saturated.values(), underFifo.values(), underDemand.values())
        .flatMap(Collection::stream)
        .toList();
  }

  /** Judges each count on what it has, and asks for more where that is not enough. */
  void look() {
    if (standings.isEmpty()) {
      unlimited.shareLongRunWith(arms());
    }
    for (int ports : question.ports()) {
      Arm arm = arm(ports);
      PortSizing.Standing standing = test.judge(arm, unlimited);
      standings.put(ports, standing);
      int look = looks.indexOf(arm.size());
      if (look + 1 < looks.size() && needsMore(arm, standing)) {
        arm.wantAtLeast(looks.get(look + 1));
        unlimited.wantAtLeast(arm.wanted());
        if (!question.ports().contains(ports + 1)) {
          arm(ports + 1).wantAtLeast(arm.wanted());
        }
      }
    }
  }

  /** Once the race is over: each design under fifo, and under the demand if it can keep up. */
  void askForCompanions(Function<List<Scenario>, List<Scenario>> withWarmUps) {
    underFifo.values().forEach(arm -> arm.wantAtLeast(unlimited.size()));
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
      Arm arm = new Arm(designs.get(index));
      int usual = Math.min(arm(able.get(index)).size(), scenario.replications());
      arm.wantAtLeast(question.precision().map(wish -> wish.firstRound(scenario)).orElse(usual));
      underDemand.put(able.get(index), arm);
    }
  }

  /** Asks for more where a cycle time is not yet as precise as was wished. */
  void lookAtDemand(Precision wish) {
    steadyUnderDemand()
        .forEach(
            arm ->
                arm.wantAtLeast(
                    wish.nextRound(arm.size(), arm.vagueness(Metric.CYCLE_TIME_MIN).total())));
  }

  /** Of the capacities and the cycle times, the one that is least precise. */
  Arm.Vagueness vaguest() {
    Stream<Arm.Vagueness> capacities =
        question.ports().stream().map(ports -> arm(ports).vagueness(Metric.WAFERS_PER_HOUR));
    Stream<Arm.Vagueness> cycleTimes =
        steadyUnderDemand().map(arm -> arm.vagueness(Metric.CYCLE_TIME_MIN));
    return Stream.concat(capacities, cycleTimes)
        .max(Comparator.comparingDouble(Arm.Vagueness::total))
        .orElseThrow();
  }

  PortSizing.AtYield answer() {
    Map<Integer, Arm> asked = new TreeMap<>(saturated);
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
  private Stream<Arm> steadyUnderDemand() {
    return underDemand.entrySet().stream()
        .filter(one -> load(one.getKey()).orElseThrow().standing() == SupplyLoad.Standing.KEEPS_UP)
        .map(Map.Entry::getValue);
  }

  private boolean needsMore(Arm arm, PortSizing.Standing standing) {
    if (standing == PortSizing.Standing.UNDECIDED) {
      return true;
    }
    double width = arm.vagueness(Metric.WAFERS_PER_HOUR).total();
    return question.precision().filter(wish -> width > wish.target()).isPresent()
        || (arm.size() < scenario.replications() && width > VAGUEST_CAPACITY);
  }

  private PortSizing.Design design(int ports, Optional<Profits> profits) {
    Arm arm = arm(ports);
    Optional<Runs> demandRuns = Optional.ofNullable(underDemand.get(ports)).map(Arm::runs);
    Optional<SupplyLoad.Doubt> doubt = demandRuns.flatMap(Runs::load).flatMap(SupplyLoad::doubt);
    return new PortSizing.Design(
        ports,
        arm.runs(),
        capacity(arm, requireNonNull(standings.get(ports))),
        arm(ports + 1).percentOver(arm),
        arm.estimate(Metric.PORT_STARVATION_SHARE).orElseThrow(),
        Optional.ofNullable(underFifo.get(ports))
            .map(fifo -> capacity(fifo, test.judge(fifo, unlimited))),
        load(ports).map(load -> new PortSizing.Demand(load.with(doubt), demandRuns)),
        profits.map(all -> all.earnings(ports)));
  }

  private PortSizing.Capacity capacity(Arm arm, PortSizing.Standing standing) {
    return new PortSizing.Capacity(
        arm.wafersPerHour(), arm.percentOver(unlimited).negated(), standing);
  }

  private Optional<SupplyLoad> load(int ports) {
    return Designs.demandInLotsPerHour(scenario)
        .filter(demand -> unlimited.wafersPerHour().mean() > 0)
        .map(demand -> SupplyLoad.of(scenario, demand, arm(ports).samples()));
  }

  private static PortSizing.Advice advice(
      List<PortSizing.Design> designs, Function<PortSizing.Design, PortSizing.Capacity> capacity) {
    List<Integer> inDoubt = new ArrayList<>();
    for (PortSizing.Design design : designs) {
      PortSizing.Standing standing = capacity.apply(design).standing();
      if (standing == PortSizing.Standing.WITHIN) {
        return new PortSizing.Advice(OptionalInt.of(design.ports()), inDoubt);
      }
      if (standing == PortSizing.Standing.UNDECIDED) {
        inDoubt.add(design.ports());
      }
    }
    return new PortSizing.Advice(OptionalInt.empty(), inDoubt);
  }

  private Arm arm(int ports) {
    return requireNonNull(saturated.get(ports));
  }
}
