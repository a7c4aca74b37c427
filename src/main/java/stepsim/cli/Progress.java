package stepsim.cli;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import stepsim.study.Task;
import stepsim.study.TaskRunner;

/** Says now and then how far a long batch of tasks has come. A short one says nothing. */
final class Progress implements TaskRunner {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(20);

  private final TaskRunner runner;
  private final Consumer<String> lines;

  Progress(TaskRunner runner, Consumer<String> lines) {
    this.runner = runner;
    this.lines = lines;
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> job) {
    Tally tally = new Tally(count);
    return runner.run(
        count,
        number -> {
          T result = job.apply(number);
          tally.countOne();
          return result;
        });
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    Tally tally = new Tally(tasks.size());
    return runner.runAll(tasks, asEachEnds.andThen((task, result) -> tally.countOne()));
  }

  private final class Tally {
    private final int count;
    private final long startedAt = System.nanoTime();
    private long lastLineAt = startedAt;
    private int done;

    Tally(int count) {
      this.count = count;
    }

    synchronized void countOne() {
      done++;
      long now = System.nanoTime();
      if (now - lastLineAt >= NANOS_BETWEEN_LINES && done < count) {
        lastLineAt = now;
        long minutes =
            1 + TimeUnit.NANOSECONDS.toMinutes((now - startedAt) / done * (count - done));
        lines.accept(
            done + " of " + count + " tasks done; the rest take about " + minutes + " min.");
      }
    }
  }
}
