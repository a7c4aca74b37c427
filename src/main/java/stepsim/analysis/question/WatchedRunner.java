package stepsim.analysis.question;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;

/** Lets a {@link Watcher} follow the tasks of another runner. */
public final class WatchedRunner implements TaskRunner {
  private final Watcher watcher;
  private final TaskRunner runner;

  /** The share that each running task has reached. */
  private final IdentityHashMap<Task<?>, Double> underWay = new IdentityHashMap<>();

  private int ended;

  /** The wrapping can send the tasks somewhere else than to the threads. */
  public WatchedRunner(
      Watcher watcher,
      int threads,
      Function<Scenario, Scheduler> schedulers,
      UnaryOperator<TaskRunner> wrapping) {
    this.watcher = watcher;
    runner = wrapping.apply(TaskRunner.watched(threads, schedulers, this::reached));
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> job) {
    IntFunction<T> counted =
        number -> {
          T result = job.apply(number);
          end(null);
          return result;
        };
    return watch(count, () -> runner.run(count, counted));
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    return watch(
        tasks.size(), () -> runner.runAll(tasks, asEachEnds.andThen((task, result) -> end(task))));
  }

  private <T> T watch(int count, Supplier<T> work) {
    restart();
    return watcher.during(work, () -> done() / Math.max(1, count));
  }

  private synchronized void restart() {
    ended = 0;
  }

  private synchronized void reached(Task<?> task, double share) {
    underWay.put(task, share);
  }

  private synchronized void end(@Nullable Task<?> task) {
    underWay.remove(task);
    ended++;
  }

  private synchronized double done() {
    return ended + underWay.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
