package stepsim.scheduler.auto;

import stepsim.scheduler.Budget;

/** One search that starts from a plan and keeps the best that it meets. Not thread-safe. */
interface Improver {
  /** Stops early once its makespan is good enough. */
  void search(Budget.Meter meter, long goodEnough);

  /** Each stepper's lots, in order. */
  int[][] best();

  long bestMakespan();
}
