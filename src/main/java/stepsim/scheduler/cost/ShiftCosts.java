package stepsim.scheduler.cost;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.model.Demand;
import stepsim.model.Lot;
import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Schedule;

/**
 * The costs of a shift's plan, including the harm that the plan does to the next shift. Judged by
 * the objective alone, a plan could favour its own lots and leave a stepper busy far into the next
 * shift. So a plan also pays for the time that it keeps a stepper busy past the next boundary that
 * has lots to plan. The price assumes that the next lots are like the plan's own, and are delayed
 * by that time.
 */
public final class ShiftCosts implements BatchCosts.Source {

  /**
   * A busy fleet passes a delay on from shift to shift until it catches up, which it may never do.
   * A delay is charged for at most this many shifts. The value was set by judgement.
   */
  private static final double MOST_SHIFTS_DELAYED = 10;

  /**
   * The safety margin is this share of the time until a lot is back, such as 12 min in 10 h. The
   * value was set by judgement, at about what the emulator may miss by.
   */
  private static final double MARGIN = 0.02;

  private final Objective objective;
  private final double margin;
  private final long shift;
  private final Demand demand;

  private ShiftCosts(Objective objective, Scenario scenario) {
    this.objective = objective;
    margin = scenario.isRandom() && !objective.equals(WeightedDelay.CYCLE_TIME) ? MARGIN : 0;
    shift = scenario.shifts().length();
    demand = scenario.demand();
  }

  public static BatchCosts.Source of(Objective objective, Scenario scenario) {
    return objective.equals(Objectives.MAKESPAN)
        ? BatchCosts.alone(objective)
        : new ShiftCosts(objective, scenario);
  }

  @Override
  public BatchCosts of(Emulator emulator) {
    Objective judge = margin == 0 ? objective : new WithMargin(objective, emulator.now(), margin);
    BatchCosts alone = new BatchCosts(emulator, judge);
    OptionalLong nextPlan = nextBoundaryWithLots(emulator.now());
    if (nextPlan.isEmpty() || emulator.lots().isEmpty()) {
      return alone;
    }
    List<StepperEmulator> steppers = emulator.steppers();
    long[] soonest =
        steppers.stream()
            .mapToLong(one -> Arrays.stream(one.soonestReturns()).min().orElseThrow())
            .toArray();
    double[] speeds =
        steppers.stream()
            .mapToDouble(one -> 1 / Math.max(1, MeanWork.byStageTimes(one.stepper().tool()).pace()))
            .toArray();
    long untilNext = nextPlan.getAsLong() - emulator.now();
    // The price of a delay is taken from a quick plan in the objective's own order. In order of
    // arrival, lots would be late that a good plan keeps well on time.
    Stepper first = steppers.get(0).stepper();
    Schedule usual = ListPlanner.byRank(emulator, lot -> objective.rank(lot, first));
    double shifts = shiftsDelayed((double) usual.predictedMakespan() / untilNext);
    double price =
        shifts * alone.priceOfDelay(emulator.sequences(usual.plan())) / Arrays.stream(speeds).sum();
    // The plan does not pay for the time that a stepper needs anyway for the work in hand.
    return new BatchCosts(
        emulator,
        judge,
        (k, finish) -> price * speeds[k] * Math.max(0, finish - Math.max(untilNext, soonest[k])));
  }

  /** Finds the next boundary that has lots to plan. There is none once a list has run out. */
  private OptionalLong nextBoundaryWithLots(long now) {
    OptionalLong arrival = demand.nextArrivalAfter(now);
    return arrival.isEmpty()
        ? arrival
        : OptionalLong.of((arrival.getAsLong() + shift - 1) / shift * shift);
  }

  /**
   * Estimates how many shifts a delay will affect. A plan with three shifts of work shows a
   * backlog, so a delay counts three times. A plan that fits its shift counts a delay once. A
   * saturated fleet never catches up, so it counts the most.
   */
  private double shiftsDelayed(double shiftsOfWork) {
    return demand.isSaturating()
        ? MOST_SHIFTS_DELAYED
        : Math.min(MOST_SHIFTS_DELAYED, Math.max(1, shiftsOfWork));
  }

  /**
   * An objective that averages a lot's cost at its predicted return and a little later, so that no
   * lot is planned for the very minute that it is due.
   */
  record WithMargin(Objective plain, long now, double margin) implements Objective {
    @Override
    public double cost(Lot lot, long returned) {
      long later = returned + (long) (margin * (returned - now));
      return (plain.cost(lot, returned) + plain.cost(lot, later)) / 2;
    }

    @Override
    public long rank(Lot lot, Stepper stepper) {
      return plain.rank(lot, stepper);
    }
  }
}
