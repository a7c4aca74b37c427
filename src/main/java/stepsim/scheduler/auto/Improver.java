package stepsim.scheduler.auto;

import stepsim.scheduler.Budget;

/**
 * A search that starts from a plan and keeps the best plan that it finds. It is not thread-safe.
 */
interface Improver {
  void search(Budget.Meter meter, Goal goal);

  /** Returns the best plan so far, as each stepper's lots in order. */
  int[][] best();
}
