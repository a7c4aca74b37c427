package stepsim.scheduler;

import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;

/**
 * A scheduler of your own. stepsim checks each plan and times it with the emulator. Replications
 * call it from several threads at once.
 */
@FunctionalInterface
public interface CustomScheduler {
  /**
   * Plans every lot exactly once, on a stepper of the state that it is qualified for. No lot may
   * take a port ahead of a hotter one of its stepper that has been released by then.
   *
   * @param state the steppers on offer, with the work that they already have
   * @param lots in order of arrival
   * @param seed for any random choice, so that results repeat
   */
  Plan plan(FabState state, List<Lot> lots, long seed);
}
