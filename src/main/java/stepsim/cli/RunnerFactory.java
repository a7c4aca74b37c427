package stepsim.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.UnaryOperator;
import stepsim.output.OutputFolder;
import stepsim.spark.SparkRunner;
import stepsim.task.SavedTasks;
import stepsim.task.TaskRunner;

/** Where a command's tasks run and are saved: on threads or, under spark-submit, on its cluster. */
final class RunnerFactory implements Closeable {
  private final SavedTasks saved;
  private final Progress progress;
  private Runnable shutDown = () -> {};

  RunnerFactory(OutputFolder folder, Progress progress) {
    saved = new SavedTasks(folder, progress::say);
    this.progress = progress;
  }

  Progress progress() {
    return progress;
  }

  /** For a study whose tasks can be saved and can travel. */
  TaskRunner runner(int threads) {
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    return new WatchedRunner(
            progress, threads, local -> submitted ? Cluster.join(local, this) : local)
        .savingTo(saved);
  }

  /** For one whose jobs can do neither. */
  TaskRunner localRunner(int threads) {
    return new WatchedRunner(progress, threads, UnaryOperator.identity());
  }

  void discardSavedTasks() throws IOException {
    saved.discard();
  }

  @Override
  public void close() {
    shutDown.run();
  }

  /** A class of its own, so that Spark's are not even looked for in a local run. */
  private static final class Cluster {
    static TaskRunner join(TaskRunner local, RunnerFactory runners) {
      SparkRunner spark = new SparkRunner(local);
      runners.shutDown = spark::close;
      return spark;
    }
  }
}
