package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Arrays;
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
import stepsim.model.MeanWork;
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
 *
 * <p>The account is of a fleet and a mix that never change. A run in which they do is first cut
 * into periods.
 */
public final class CapacityModel {
  /** Keeps the load finite where a stepper is down all the time. */
  public static final double LEAST_UPTIME = 0.01;

  /** A stepper that is not there keeps this share of its speed, so that it can be divided by. */
  private static final double SPEED_WHILE_ABSENT = 1e-6;

  /** A larger queue saves changeovers, which makes a shift's queue larger. This settles quickly. */
  private static final int ROUNDS_FOR_QUEUE = 4;

  private final Scenario scenario;
  private final List<Stepper> steppers;
  private final List<LotType> types;

  private final double[] uptimes;
  private final List<ToolWork> tools;
  private final Qualifications qualifications;
  private final StepperGroups groups;
  private final WorkWeights byToolTime;
  private final StopLoss stopLoss;
  private final Capacity estimate;

  private CapacityModel(Scenario scenario, List<LotType> types, double[] uptimes, int queue) {
    this.scenario = scenario;
    this.types = types;
    this.uptimes = Arrays.stream(uptimes).map(uptime -> Math.max(LEAST_UPTIME, uptime)).toArray();
    Fleet fleet = scenario.fleet();
    steppers = fleet.steppers();
    Changeovers changeovers = Changeovers.of(scenario, queue);
    List<Tool> kinds = fleet.tools();
    qualifications =
        new Qualifications(
            fleet,
            kinds.stream()
                .mapToDouble(tool -> 1 / Math.max(1, MeanWork.of(tool, types).pace()))
                .toArray());
    boolean mixesDiffer = kinds.size() > 1 && scenario.mix().tiesLotsIn(fleet);
    tools = new ArrayList<>();
    for (int kind = 0; kind < kinds.size(); kind++) {
      List<LotType> own = mixesDiffer ? qualifications.mixOn(kind, types) : types;
      tools.add(new ToolWork(scenario, kinds.get(kind), own, changeovers));
    }
    groups = new StepperGroups(fleet, qualifications, types);
    byToolTime = new WorkWeights(scenario, types, tools, qualifications, false);
    double[] speeds = usualSpeeds();
    Capacity vehicles = SharedResources.vehicles(scenario);
    stopLoss = StopLoss.of(fleet, speeds, afterStops(speeds), vehicles.lotsPerHour());
    estimate = estimateFrom(speeds, vehicles);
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
            LeastWork.byQualified(scenario, types, tools, qualifications),
            speeds,
            ToolWork::tightestAtBest)
        .orLower(SharedResources.vehicles(scenario))
        .orLower(SharedResources.masks(scenario, 1))
        .orLower(SharedResources.stocker(scenario));
  }

  /** Returns the capacity that mean times promise under the scenario's control. */
  public Capacity estimate() {
    return estimate;
  }

  private Capacity estimateFrom(double[] speeds, Capacity vehicles) {
    double uptime = sum(afterStops(speeds)) / sum(speeds);

    double whileSomeAreUp = vehicles.lotsPerHour() * stopLoss.outputAt(uptime);
    boolean vehiclesLimit = vehicles.lotsPerHour() < sum(speeds);
    return ofSteppers(byToolTime.work(), afterStops(speeds), ToolWork::tightest)
        .orLower(vehiclesLimit ? new Capacity(whileSomeAreUp, vehicles.limits()) : vehicles)
        .orLower(SharedResources.masks(scenario, uptime))
        .orLower(SharedResources.stocker(scenario));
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
      double[] speeds, OptionalDouble together, Map<Set<Integer>, double[]> work) {
    double[] running = afterStops(groups.evenedOut(speeds));
    double uptime = sum(running) / sum(speeds);
    // Where the vehicles set the pace, the steppers that are up get the vehicles' spare time.
    double kept = stopLoss.outputAt(uptime);
    Capacity capacity =
        ofSteppers(
            work,
            Arrays.stream(running).map(speed -> speed * kept / uptime).toArray(),
            ToolWork::tightest);
    double lotsPerHour = capacity.lotsPerHour();
    if (together.isPresent()) {
      double perLot = new WorkSharing(work, running).totalWork();
      lotsPerHour = Math.min(lotsPerHour, kept * together.getAsDouble() / perLot);
    }
    boolean sharedLimit =
        estimate.isLimitedBy(Limit.Resource.VEHICLES) || estimate.isLimitedBy(Limit.Resource.MASK);
    return new Capacity(lotsPerHour, (sharedLimit ? estimate : capacity).limits())
        .orLower(SharedResources.stocker(scenario));
  }

  /** Returns the weights in which a speed is to be measured. */
  public WorkWeights weights() {
    return estimate.isLimitedBy(Limit.Resource.VEHICLES)
        ? new WorkWeights(scenario, types, tools, qualifications, true)
        : byToolTime;
  }

  public StepperGroups groups() {
    return groups;
  }

  /** Returns the numbers of the steppers that are there. */
  public Set<Integer> present() {
    return qualifications.present();
  }

  /** Returns the load of each group by mean times. There are none if no lot is tied. */
  public List<StepperGroups.Load> groupLoads(double lotsPerHour) {
    return groupLoads(lotsPerHour, estimate, byToolTime.work(), usualSpeeds());
  }

  /** Returns the same from a {@link #measured} capacity, and what that was made of. */
  public List<StepperGroups.Load> groupLoads(
      double lotsPerHour, Capacity capacity, Map<Set<Integer>, double[]> work, double[] speeds) {
    if (!scenario.mix().tiesLotsIn(scenario.fleet()) || estimate.lotsPerHour() == 0) {
      return List.of();
    }
    return groups.loads(lotsPerHour, capacity, work, afterStops(groups.evenedOut(speeds)));
  }

  /** Returns the lots per hour that each stepper is expected to serve while it is up. */
  public double[] usualSpeeds() {
    return bySteppers(CapacityModel::usualSpeed);
  }

  /** Returns the same as if every stepper were there. */
  public double[] speedsOnceThere() {
    return steppers.stream().mapToDouble(one -> usualSpeed(tools.get(one.kind()))).toArray();
  }

  private static double usualSpeed(ToolWork tool) {
    return Millis.HOUR / tool.tightest().time().usual();
  }

  /** Takes failures and both kinds of maintenance off each stepper's lots per hour. */
  public double[] afterStops(double[] speeds) {
    double[] running = new double[speeds.length];
    for (int index = 0; index < speeds.length; index++) {
      double maintenanceHours = Millis.toHours(workOf(index + 1).maintenancePerLot());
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
        || (present().size() > 1 && scenario.logistics().vehicles() != Tool.UNLIMITED);
  }

  /** Says whether a stepper can be held up because a mask is at another. */
  public boolean competesForMasks() {
    return SharedResources.masksAreScarce(scenario);
  }

  private Capacity ofSteppers(
      Map<Set<Integer>, double[]> work, double[] speeds, Function<ToolWork, ToolWork.Use> pace) {
    List<Integer> awaited = groups.awaited(present());
    if (!awaited.isEmpty()) {
      Limit absence = new Limit(Limit.Resource.NO_STEPPER, Optional.empty(), awaited, true);
      return new Capacity(0, List.of(absence));
    }
    WorkSharing.Group busiest = new WorkSharing(work, speeds).busiest();
    boolean tied = busiest.steppers().size() < present().size();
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

  private double[] bySteppers(ToDoubleFunction<ToolWork> speed) {
    return steppers.stream()
        .mapToDouble(
            one ->
                speed.applyAsDouble(tools.get(one.kind()))
                    * (present().contains(one.number()) ? 1 : SPEED_WHILE_ABSENT))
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
