package stepsim.experiment.task;

import java.util.List;
import java.util.Optional;

/** Keeps the results of finished tasks, so that a broken-off study can go on. */
public interface TaskStore {
  /** For each task in turn, its result if this very program has saved one. */
  <T> List<Optional<T>> find(List<Task<T>> tasks);

  /** Thread-safe. */
  <T> void save(Task<T> task, T result);
}
