package stepsim.scheduler.builtin;

import java.util.List;
import stepsim.emulator.Emulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/**
 * Plans without a search. It takes the lots by priority and then in order of arrival, and gives
 * each lot to the stepper that would finish it first.
 */
final class Fifo implements Scheduler {
  private final EmulatorMode mode;

  Fifo(EmulatorMode mode) {
    this.mode = mode;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    return ListPlanner.inOrderOfArrival(new Emulator(state, lots, mode));
  }
}
