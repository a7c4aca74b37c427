package stepsim.simulation.supply;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stepsim.model.FabState;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.dock.Stocker;

/**
 * The steppers that a shift's plan may use.
 *
 * <p>A stepper that arrives later is left out until it can help: until it arrives within the coming
 * shift, or before the others are likely to finish. Lots that only such a stepper may run stay in
 * the stocker meanwhile. If they were planned months ahead, their wait would be the plan's
 * makespan, and a search would no longer care how the other lots are planned.
 */
public final class SteppersOnOffer {
  private final Scenario scenario;
  private final Fab fab;
  private final Stocker stocker;
  private final long lastArrival;

  /** The usual milliseconds of a lot on each kind of tool. It is empty if no stepper is late. */
  private final double[] timePerLot;

  /** Steppers that arrive before this time are on offer. It never falls, so none is withdrawn. */
  private long horizon;

  private Predicate<LotTicket> hasStepper = lot -> true;

  public SteppersOnOffer(Scenario scenario, Fab fab, Stocker stocker) {
    this.scenario = scenario;
    this.fab = fab;
    this.stocker = stocker;
    lastArrival =
        fab.docks().stream().mapToLong(dock -> dock.stepper().availableFrom()).max().orElse(0);
    List<Tool> tools = lastArrival == 0 ? List.of() : scenario.fleet().tools();
    timePerLot = tools.stream().mapToDouble(tool -> timePerLot(scenario, tool)).toArray();
  }

  /** Settles which steppers are on offer from this boundary on, and returns the lots to plan. */
  public List<Lot> atBoundary(long now, List<Lot> lots) {
    if (horizon <= lastArrival) {
      horizon = Math.max(horizon, now + scenario.shifts().length());
      if (hasSteppersToCome()) {
        long finish = Math.min(now + timeToFinish(lots), scenario.shifts().measuredUntil());
        horizon = Math.max(horizon, finish);
      }
      hasStepper = scenario.fleet().canStartBefore(horizon);
    }
    return putBackOthers(lots);
  }

  /** Returns the lots that a stepper on offer may run. The others go back to the stocker. */
  List<Lot> putBackOthers(List<Lot> lots) {
    Map<Boolean, List<Lot>> byOffer =
        lots.stream().collect(Collectors.partitioningBy(this::canRun));
    stocker.putBack(byOffer.getOrDefault(false, List.of()));
    return byOffer.getOrDefault(true, List.of());
  }

  boolean canRun(Lot lot) {
    return hasStepper.test(lot.ticket());
  }

  /** Returns the state without the steppers that are not on offer. */
  FabState within(FabState state) {
    if (horizon > lastArrival) {
      return state;
    }
    return new FabState(
        state.time(), state.steppers().stream().filter(one -> includes(one.stepper())).toList());
  }

  private boolean hasSteppersToCome() {
    return scenario.fleet().groups().stream()
        .mapToLong(Fleet.Group::availableFrom)
        .anyMatch(arrival -> arrival >= horizon && arrival < Fleet.NEVER);
  }

  private boolean includes(Stepper stepper) {
    return stepper.availableFrom() < horizon;
  }

  /**
   * Estimates how long the busiest stepper needs, if each lot is shared evenly where it may run.
   */
  private long timeToFinish(List<Lot> lots) {
    List<Dock> docks = fab.docks().stream().filter(dock -> includes(dock.stepper())).toList();
    double[] newLots = new double[fab.docks().size() + 1];
    for (Lot lot : lots) {
      int[] qualified =
          docks.stream()
              .mapToInt(dock -> dock.stepper().number())
              .filter(lot.ticket()::mayRunOn)
              .toArray();
      for (int number : qualified) {
        newLots[number] += 1.0 / qualified.length;
      }
    }
    double longest = 0;
    for (Dock dock : docks) {
      double all = newLots[dock.stepper().number()] + dock.queue().size() + dock.lotsHeld();
      double work = all * timePerLot[dock.stepper().kind()];
      longest = Math.max(longest, dock.observe().impassableFor() + work);
    }
    return (long) longest;
  }

  /** A lot takes its time at the bottleneck, or its share of a port's time if that is longer. */
  private static double timePerLot(Scenario scenario, Tool tool) {
    MeanWork work = scenario.meanWork(tool);
    double wafers = scenario.mix().wafersPerLot();
    double stay = work.leastStay() + (wafers - 1) * work.pace();
    return Math.max(wafers * work.pace() + tool.maskChange(), stay / tool.ports());
  }
}
