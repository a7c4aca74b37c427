package stepsim.experiment.task;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;

/** Runs a study's independent tasks. How and where never shows in the results. */
public interface TaskRunner {
  /** The results of jobs 1 to {@code count}, in that order. They run in this process, unsaved. */
  <T> List<T> run(int count, IntFunction<T> job);

  /**
   * The results of the tasks, in their order.
   *
   * @param asEachEnds may be called from any thread
   */
  <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds);

  default <T> List<T> runAll(List<Task<T>> tasks) {
    return runAll(tasks, (task, result) -> {});
  }

  /** The same, but it runs only the tasks that the store lacks, and saves each as it ends. */
  default TaskRunner savingTo(TaskStore store) {
    return new SavingRunner(this, store);
  }

  static TaskRunner onThreads(int threads) {
    return new ThreadRunner(threads, Task::scheduler);
  }

  /**
   * On threads, and it tells which share of its shifts a task has reached, from that task's thread.
   */
  static TaskRunner watched(
      int threads, Function<Scenario, Scheduler> schedulers, ObjDoubleConsumer<Task<?>> progress) {
    return new ThreadRunner(
        threads, task -> new WatchedScheduler(task, schedulers.apply(task.scenario()), progress));
  }

  /** With a scheduler that takes the place of the one that the scenarios name. */
  static TaskRunner onThreads(int threads, Scheduler scheduler) {
    return new ThreadRunner(threads, task -> scheduler);
  }
}
