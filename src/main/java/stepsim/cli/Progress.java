package stepsim.cli;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import stepsim.study.TaskRunner;

/** Says now and then how far a long study has come. A short one says nothing. */
final class Progress implements TaskRunner {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(30);

  private final TaskRunner runner;
  private final Consumer<String> lines;
  private long lastLineAt;
  private int done;

  Progress(TaskRunner runner, Consumer<String> lines) {
    this.runner = runner;
    this.lines = lines;
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> task) {
    long startedAt = System.nanoTime();
    lastLineAt = startedAt;
    done = 0;
    return runner.run(
        count,
        number -> {
          T result = task.apply(number);
          finishedOne(count, startedAt);
          return result;
        });
  }

  private synchronized void finishedOne(int count, long startedAt) {
    done++;
    long now = System.nanoTime();
    if (now - lastLineAt >= NANOS_BETWEEN_LINES && done < count) {
      lastLineAt = now;
      long minutes = 1 + TimeUnit.NANOSECONDS.toMinutes((now - startedAt) / done * (count - done));
      lines.accept(100L * done / count + "% done, about " + minutes + " min to go.");
    }
  }
}
