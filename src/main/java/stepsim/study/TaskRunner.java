package stepsim.study;

import java.util.List;
import java.util.function.IntFunction;

/** Runs a study's independent tasks. How and where never shows in the results. */
public interface TaskRunner {
  /** The results of tasks 1 to {@code count}, in that order. */
  <T> List<T> run(int count, IntFunction<T> task);

  static TaskRunner onThreads(int threads) {
    return new ThreadRunner(threads);
  }
}
