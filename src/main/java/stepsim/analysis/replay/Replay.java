package stepsim.analysis.replay;

import java.util.List;
import java.util.Map;
import stepsim.analysis.plan.PlanPrediction;
import stepsim.analysis.plan.PlanStudy;
import stepsim.experiment.replication.Replication;
import stepsim.measure.trace.TraceEvent;
import stepsim.model.LotTimes;
import stepsim.model.Outage;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.study.Gantt;
import stepsim.study.ShiftResult;

/**
 * One shift of one replication, event by event.
 *
 * @param opening the time at which the shift begins
 * @param downAtOpening the stops that were under way when the shift began, by stepper number
 * @param lots the lots that ran under the shift's plan, in plan order; none if it had no plan
 * @param trace the events of the whole fab, from the opening until the last of those lots is back
 * @param gantt the chart of the same period
 */
public record Replay(
    Scenario scenario,
    int replication,
    int shift,
    long opening,
    Map<Integer, List<Outage>> downAtOpening,
    List<Outcome> lots,
    List<TraceEvent> trace,
    Gantt gantt) {

  /** A lot's predicted times and its simulated return, all counted from the shift's opening. */
  public record Outcome(LotTimes predicted, long returned) {
    long delay() {
      return returned - predicted.returned();
    }

    private LotTimes played() {
      return new LotTimes(
          predicted.lot(), predicted.stepper(), predicted.position(), predicted.docked(), returned);
    }
  }

  ShiftResult.Makespans makespans() {
    return makespans(lots);
  }

  /** Returns the predicted and the simulated makespan of some lots, such as one stepper's. */
  ShiftResult.Makespans makespans(List<Outcome> some) {
    return PlanPrediction.of(some.stream().map(Outcome::predicted).toList())
        .makespans(some.stream().map(Outcome::played).toList(), opening);
  }

  /**
   * Replays one shift. The whole replication is played again, with self-checks, because the earlier
   * shifts decide the state in which this shift opens.
   */
  public static Replay ofShift(Scenario scenario, Scheduler scheduler, int replication, int shift) {
    return new ReplayRecorder(scenario, replication, shift)
        .record(listeners -> Replication.run(scenario, scheduler, replication, listeners));
  }

  public static Replay ofPlan(Scenario scenario, Plan plan, int replication) {
    return new ReplayRecorder(scenario, replication, 1)
        .expecting(scenario.demand().list().orElseThrow())
        .record(listeners -> PlanStudy.simulate(scenario, plan, replication, listeners));
  }
}
