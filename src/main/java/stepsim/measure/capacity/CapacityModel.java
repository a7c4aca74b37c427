package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import stepsim.model.Demand;
import stepsim.model.Fleet;
import stepsim.model.LotType;
import stepsim.model.MaskCopies;
import stepsim.model.Millis;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.Limit;

/**
 * The one account of a fleet's capacity, which is the greatest rate at which the fleet can serve
 * its whole mix of lots.
 *
 * <p>Each stepper has a speed while it is up. The account takes off each stepper's stops, shares
 * out the lots as their qualifications allow, and holds the result to what the vehicles, the masks
 * and the stocker can pass. The speeds come from one of three sources: the least work of the lots
 * for the {@link #bound}, their usual work for the {@link #estimate}, or a simulation for the
 * {@link #measured} capacity.
 */
public final class CapacityModel {
  /** Keeps the load finite where a stepper is down all the time. */
  public static final double LEAST_UPTIME = 0.01;

  /** A larger queue saves changeovers, which makes a shift's queue larger. This settles quickly. */
  private static final int ROUNDS_FOR_QUEUE = 4;

  private final Scenario scenario;
  private final List<Stepper> steppers;
  private final List<LotType> types;
  private final double wafersPerLot;
  private final double[] uptimes;
  private final List<ToolWork> tools;
  private final WorkWeights byToolTime;
  private final StopLoss stopLoss;
  private final Capacity estimate;

  private CapacityModel(Scenario scenario, List<LotType> types, double[] uptimes, int queue) {
    this.scenario = scenario;
    this.types = types;
    this.uptimes = Arrays.stream(uptimes).map(uptime -> Math.max(LEAST_UPTIME, uptime)).toArray();
    steppers = scenario.fleet().steppers();
    wafersPerLot = scenario.mix().wafersPerLot();
    Changeovers changeovers = Changeovers.of(scenario, queue);
    tools =
        scenario.fleet().tools().stream()
            .map(tool -> new ToolWork(scenario, tool, types, changeovers))
            .toList();
    byToolTime = new WorkWeights(scenario, tools);
    double[] speeds = usualSpeeds();
    stopLoss =
        StopLoss.of(scenario.fleet(), speeds, afterStops(speeds), ofVehicles().lotsPerHour());
    estimate = estimateFrom(speeds);
  }

  /** Makes the account with the failures and the calendar maintenance of the long run. */
  public static CapacityModel of(Scenario scenario) {
    Fleet fleet = scenario.fleet();
    return of(
        scenario,
        fleet.steppers().stream()
            .mapToDouble(one -> LongRunStops.of(one, fleet).uptime())
            .toArray());
  }

  /**
   * Makes the account for steppers that failures and calendar maintenance leave these shares of the
   * time.
   */
  public static CapacityModel of(Scenario scenario, double[] uptimes) {
    List<LotType> types = scenario.mix().types();
    Demand demand = scenario.demand();
    boolean isOneBatch = demand.isListed() && demand.arrivalRate().isEmpty();
    CapacityModel model =
        new CapacityModel(
            scenario,
            types,
            uptimes,
            isOneBatch ? Math.max(1, demand.lotsPerBatch(scenario.fleet())) : 1);
    for (int round = 0;
        round < ROUNDS_FOR_QUEUE && !isOneBatch && model.gainsWithQueue();
        round++) {
      double lotsPerHour =
          Math.max(model.estimate().lotsPerHour(), demand.arrivalRate().orElse(0.0));
      double queue =
          Math.min(lotsPerHour * model.shiftHours(), scenario.logistics().stockerPlaces());
      model = new CapacityModel(scenario, types, uptimes, (int) Math.max(1, queue));
    }
    return model;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns the work of each kind of tool, in the fleet's order. */
  public List<ToolWork> tools() {
    return tools;
  }

  /** Returns the capacity that no scheduler and no rule can beat. */
  public Capacity bound() {
    double[] speeds =
        afterStops(bySteppers(tool -> Millis.HOUR / tool.tightestAtBest().time().least()));
    return ofSteppers(
            LeastWork.byQualified(scenario, types, tools), speeds, ToolWork::tightestAtBest)
        .orLower(ofVehicles())
        .orLower(ofMasks(1))
        .orLower(ofStocker());
  }

  /** Returns the capacity that mean times promise under the scenario's control. */
  public Capacity estimate() {
    return estimate;
  }

  private Capacity estimateFrom(double[] speeds) {
    double uptime = sum(afterStops(speeds)) / sum(speeds);
    Capacity vehicles = ofVehicles();
    double whileSomeAreUp = vehicles.lotsPerHour() * stopLoss.outputAt(uptime);
    boolean vehiclesLimit = vehicles.lotsPerHour() < sum(speeds);
    return ofSteppers(workByQualified(byToolTime), afterStops(speeds), ToolWork::tightest)
        .orLower(vehiclesLimit ? new Capacity(whileSomeAreUp, vehicles.limits()) : vehicles)
        .orLower(ofMasks(uptime))
        .orLower(ofStocker());
  }

  /**
   * Returns the capacity of steppers whose speeds were measured with lots always at hand, and
   * without stops. Such speeds include what vehicles and masks cost.
   *
   * @param speeds each stepper's lots per hour, counted by their {@link #weights}
   * @param together the lots per hour of the whole fleet, if its steppers hold each other up
   * @param work how the lots' work divides over the sets of steppers that can get it
   */
  public Capacity measured(
      double[] speeds, OptionalDouble together, Map<Set<Integer>, Double> work) {
    double[] running = afterStops(speeds);
    double uptime = sum(running) / sum(speeds);
    // Where the vehicles set the pace, the steppers that are up get the vehicles' spare time.
    double kept = stopLoss.outputAt(uptime);
    Capacity capacity =
        ofSteppers(
            work,
            Arrays.stream(running).map(speed -> speed * kept / uptime).toArray(),
            ToolWork::tightest);
    double lotsPerHour =
        Math.min(capacity.lotsPerHour(), kept * together.orElse(Double.POSITIVE_INFINITY));
    boolean sharedLimit =
        estimate.isLimitedBy(Limit.Resource.VEHICLES) || estimate.isLimitedBy(Limit.Resource.MASK);
    return new Capacity(lotsPerHour, (sharedLimit ? estimate : capacity).limits())
        .orLower(ofStocker());
  }

  /** Returns the weights in which a speed is to be measured. */
  public WorkWeights weights() {
    return estimate().isLimitedBy(Limit.Resource.VEHICLES)
        ? new WorkWeights(scenario, List.of())
        : byToolTime;
  }

  /** Returns how the weight of the lots divides over the sets of qualified steppers. */
  public Map<Set<Integer>, Double> workByQualified(WorkWeights weights) {
    Map<Set<Integer>, Double> work = new LinkedHashMap<>();
    types.forEach(
        type ->
            work.merge(type.lot().steppers(), type.share() * weights.of(type.lot()), Double::sum));
    return work;
  }

  /** Returns the lots per hour that each stepper is expected to serve while it is up. */
  public double[] usualSpeeds() {
    return bySteppers(tool -> Millis.HOUR / tool.tightest().time().usual());
  }

  /** Takes failures and both kinds of maintenance off each stepper's lots per hour. */
  public double[] afterStops(double[] speeds) {
    double[] running = new double[speeds.length];
    for (int index = 0; index < speeds.length; index++) {
      double maintenanceHours = Millis.toHours(workOf(index + 1).maintenanceFor(wafersPerLot));
      running[index] = uptimes[index] * speeds[index] / (1 + speeds[index] * maintenanceHours);
    }
    return running;
  }

  public StopLoss stopLoss() {
    return stopLoss;
  }

  /**
   * Says whether the fleet gets faster as more lots wait. That is so where the control runs like
   * lots together, and where steppers must find a lot whose mask is free.
   */
  public boolean gainsWithQueue() {
    Mix mix = scenario.mix();
    boolean changesMasks =
        mix.sharesMasks()
            && scenario.fleet().tools().stream().anyMatch(tool -> tool.maskChange() > 0);
    boolean setsUp = mix.hasFamilies() && scenario.fleet().needsSetups();
    return competesForMasks() || (scenario.control().groupsLots() && (changesMasks || setsUp));
  }

  /** Says whether one stepper can hold up another, by taking a mask or a vehicle that both need. */
  public boolean steppersCompete() {
    return competesForMasks()
        || (steppers.size() > 1 && scenario.logistics().vehicles() != Tool.UNLIMITED);
  }

  /** Says whether a stepper can be held up because a mask is at another. */
  public boolean competesForMasks() {
    return scenario.mix().sharesMasks()
        && scenario
            .logistics()
            .masks()
            .filter(masks -> masks.copies() < steppers.size())
            .isPresent();
  }

  /** A boundary can plan no more lots than the stocker holds. A dispatch rule needs no boundary. */
  public Capacity ofStocker() {
    int places = scenario.logistics().stockerPlaces();
    boolean limits = places != Tool.UNLIMITED && !scenario.control().dispatches();
    return Capacity.ofShared(
        Limit.Resource.STOCKER,
        Optional.empty(),
        limits ? (double) scenario.shifts().length() / places : 0);
  }

  private Capacity ofSteppers(
      Map<Set<Integer>, Double> work, double[] speeds, Function<ToolWork, ToolWork.Use> pace) {
    WorkSharing.Busiest busiest = WorkSharing.busiest(work, speeds);
    boolean tied = busiest.steppers().size() < steppers.size();
    Map<Limit, List<Integer>> alike = new LinkedHashMap<>();
    for (int number : busiest.steppers()) {
      ToolWork.Use use = pace.apply(workOf(number));
      alike
          .computeIfAbsent(
              new Limit(use.resource(), use.name(), List.of(), tied), unused -> new ArrayList<>())
          .add(number);
    }
    List<Limit> limits = new ArrayList<>();
    alike.forEach(
        (limit, numbers) -> limits.add(new Limit(limit.resource(), limit.name(), numbers, tied)));
    return new Capacity(busiest.rate(), limits);
  }

  /**
   * Each lot needs a vehicle for its load, its unload and its return trip, at best on the quickest
   * tool.
   */
  public Capacity ofVehicles() {
    int vehicles = scenario.logistics().vehicles();
    double driving =
        scenario.fleet().tools().stream()
            .map(Tool::handling)
            .mapToDouble(
                times ->
                    times.load().trueMean()
                        + times.unload().trueMean()
                        + times.returnTrip().trueMean())
            .min()
            .orElseThrow();
    return Capacity.ofShared(
        Limit.Resource.VEHICLES,
        Optional.empty(),
        vehicles == Tool.UNLIMITED ? 0 : driving / vehicles);
  }

  /**
   * Each copy of the busiest mask serves one aligner at a time, and at best the fastest.
   *
   * @param uptime the share of the time in which a copy is not held by a halted stepper
   */
  private Capacity ofMasks(double uptime) {
    Optional<Mix.MaskUse> busiest = Optional.empty();
    List<Tool> kinds = scenario.fleet().tools();
    if (competesForMasks() && kinds.stream().allMatch(tool -> tool.maskStage().isPresent())) {
      busiest =
          kinds.stream()
              .flatMap(tool -> scenario.mix().busiestMask(tool).stream())
              .min(Comparator.comparingDouble(Mix.MaskUse::timePerLot));
    }
    double copies = scenario.logistics().masks().map(MaskCopies::copies).orElse(1);
    double exposure = busiest.map(Mix.MaskUse::timePerLot).orElse(0.0) / (1 - scenario.rework());
    return Capacity.ofShared(
        Limit.Resource.MASK, busiest.map(use -> use.mask().name()), exposure / copies / uptime);
  }

  private double[] bySteppers(ToDoubleFunction<ToolWork> speed) {
    return steppers.stream()
        .mapToDouble(one -> speed.applyAsDouble(tools.get(one.kind())))
        .toArray();
  }

  private ToolWork workOf(int stepperNumber) {
    return tools.get(steppers.get(stepperNumber - 1).kind());
  }

  private double shiftHours() {
    return Millis.toHours((double) scenario.shifts().length());
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
