package stepsim.scheduler.builtin;

import java.util.List;
import stepsim.emulator.Emulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/** Lots by priority and then in order of arrival, each to the stepper that finishes it first. */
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
