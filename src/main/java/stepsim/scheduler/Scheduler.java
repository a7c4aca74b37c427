package stepsim.scheduler;

import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.support.Internal;

/** Plans a batch of lots behind the work that the steppers already have. */
@Internal
public interface Scheduler {
  /**
   * Plans every lot exactly once, on a stepper of the given state that it is qualified for.
   *
   * @param lots in order of arrival
   * @param seed the only source of randomness: equal arguments give equal schedules
   */
  Schedule schedule(FabState state, List<Lot> lots, long seed);

  /** Makes the rule that starts the lots of one replication, for a scenario that dispatches. */
  default DispatchRule newDispatchRule() {
    throw new UnsupportedOperationException("This scheduler only makes shift plans.");
  }
}
