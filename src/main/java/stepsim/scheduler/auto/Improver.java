package stepsim.scheduler.auto;

import stepsim.scheduler.Budget;

/** One search that starts from a plan and keeps the best that it meets. Not thread-safe. */
interface Improver {
  void search(Budget.Meter meter, Goal goal);

  /** Each stepper's lots, in order. */
  int[][] best();
}
