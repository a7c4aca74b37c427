package stepsim.experiment.task;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs only what a store lacks. */
final class SavingRunner implements TaskRunner {
  private final TaskRunner runner;
  private final TaskStore store;

  SavingRunner(TaskRunner runner, TaskStore store) {
    this.runner = runner;
    this.store = store;
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> job) {
    return runner.run(count, job);
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    List<Optional<T>> saved = store.find(tasks);
    List<Task<T>> missing =
        IntStream.range(0, tasks.size())
            .filter(i -> saved.get(i).isEmpty())
            .mapToObj(tasks::get)
            .toList();
    BiConsumer<Task<T>, T> save = store::save;
    Iterator<T> fresh = runner.runAll(missing, save.andThen(asEachEnds)).iterator();
    List<T> results = new ArrayList<>();
    saved.forEach(result -> results.add(result.orElseGet(fresh::next)));
    return results;
  }
}
