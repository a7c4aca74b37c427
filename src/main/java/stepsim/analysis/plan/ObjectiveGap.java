package stepsim.analysis.plan;

import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.CostBound;
import stepsim.scheduler.cost.PlanScore;

/**
 * What a plan reaches under an objective, and what no plan can beat, as {@link ScheduleResult} has
 * them.
 */
record ObjectiveGap(double value, double bound) {

  /** The bound is the better of any that the scheduler proved and the one that needs no search. */
  static ObjectiveGap of(Schedule schedule, BatchCosts costs, long makespanBound) {
    Emulator emulator = costs.emulator();
    PlanScore score = costs.score(emulator.sequences(schedule.plan()));
    if (costs.areNone() || emulator.lots().isEmpty()) {
      return new ObjectiveGap((double) score.makespan(), (double) makespanBound);
    }
    double bound =
        schedule.costBound() > 0
            ? schedule.costBound()
            : CostBound.of(costs, new LowerBound(emulator));
    boolean isMet = PlanScore.compareCosts(score.cost(), bound) == 0;
    return new ObjectiveGap(
        costs.reported(score.cost()), costs.reported(isMet ? score.cost() : bound));
  }
}
