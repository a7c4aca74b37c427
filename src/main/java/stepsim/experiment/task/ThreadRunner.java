package stepsim.experiment.task;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stepsim.scheduler.Scheduler;
import stepsim.support.Cancellation;

/** Runs tasks on a pool of threads in this process. */
final class ThreadRunner implements TaskRunner {
  private final int threads;

  private final Function<Task<?>, Scheduler> scheduler;

  ThreadRunner(int threads, Function<Task<?>, Scheduler> scheduler) {
    this.threads = threads;
    this.scheduler = scheduler;
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    return run(
        tasks.size(),
        number -> {
          Task<T> task = tasks.get(number - 1);
          T result = task.run(scheduler.apply(task));
          asEachEnds.accept(task, result);
          return result;
        });
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> task) {
    if (threads == 1) {
      return IntStream.rangeClosed(1, count).mapToObj(task).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<T>> futures =
          IntStream.rangeClosed(1, count)
              .mapToObj(number -> pool.submit(() -> task.apply(number)))
              .toList();
      return futures.stream().map(Cancellation::await).toList();
    } finally {
      Cancellation.stop(pool);
    }
  }
}
