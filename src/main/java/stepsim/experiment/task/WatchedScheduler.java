package stepsim.experiment.task;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Offer;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/** A task's scheduler, which tells of the share of the shifts that has been reached. */
final class WatchedScheduler implements Scheduler {
  private final Task<?> task;
  private final ObjDoubleConsumer<Task<?>> progress;
  private final Scheduler scheduler;
  private long nextReport;

  WatchedScheduler(Task<?> task, Scheduler scheduler, ObjDoubleConsumer<Task<?>> progress) {
    this.task = task;
    this.progress = progress;
    this.scheduler = scheduler;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    reach(state.time());
    return scheduler.schedule(state, lots, seed);
  }

  @Override
  public DispatchRule newDispatchRule() {
    DispatchRule rule = scheduler.newDispatchRule();
    return new DispatchRule() {
      @Override
      public Lot choose(Offer offer) {
        reach(offer.time());
        return rule.choose(offer);
      }

      @Override
      public long rank(Lot lot, Stepper stepper) {
        return rule.rank(lot, stepper);
      }

      @Override
      public Stepper place(Lot lot, Offer offer) {
        return rule.place(lot, offer);
      }
    };
  }

  /** Once a shift is enough. */
  private void reach(long time) {
    if (time >= nextReport) {
      Shifts shifts = task.scenario().shifts();
      nextReport = (time / shifts.length() + 1) * shifts.length();
      progress.accept(task, Math.min(1, (double) time / shifts.measuredUntil()));
    }
  }
}
