package stepsim.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import stepsim.report.OutputFolder;
import stepsim.report.SavedTasks;
import stepsim.spark.SparkRunner;
import stepsim.study.TaskRunner;

/** Where a command's tasks run and are saved: on threads or, under spark-submit, on its cluster. */
final class Workplace implements Closeable {
  private final SavedTasks saved;
  private final Consumer<String> lines;
  private Runnable shutDown = () -> {};

  Workplace(OutputFolder folder, Consumer<String> lines) {
    saved = new SavedTasks(folder, lines);
    this.lines = lines;
  }

  /** For a study whose tasks can be saved and can travel. */
  TaskRunner runner(int threads) {
    TaskRunner runner = TaskRunner.onThreads(threads);
    if (System.getProperty("spark.submit.deployMode") != null) {
      runner = Cluster.join(runner, this);
    }
    return new Progress(runner, lines).savingTo(saved);
  }

  /** For one whose jobs can do neither. */
  TaskRunner localRunner(int threads) {
    return new Progress(TaskRunner.onThreads(threads), lines);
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
    static TaskRunner join(TaskRunner local, Workplace workplace) {
      SparkRunner spark = new SparkRunner(local);
      workplace.shutDown = spark::close;
      return spark;
    }
  }
}
