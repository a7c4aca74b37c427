package stepsim.api;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import stepsim.analysis.question.Watcher;

/** Tells a caller's listener how far the work is, from a thread of its own. */
record ProgressListener(DoubleConsumer listener) implements Watcher {

  private static final long TICK_MILLIS = 100;

  @Override
  public void say(String line) {}

  @Override
  public <T> T during(Supplier<T> work, DoubleSupplier share) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    AtomicBoolean ended = new AtomicBoolean();
    var ticks =
        timer.scheduleWithFixedDelay(
            () -> tell(share, ended), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    try {
      T result = work.get();
      tell(() -> 1, ended);
      return result;
    } finally {
      ended.set(true);
      ticks.cancel(false);
      timer.shutdown();
    }
  }

  private synchronized void tell(DoubleSupplier share, AtomicBoolean ended) {
    double done = Math.min(1, share.getAsDouble());
    if (!ended.get()) {
      ended.set(done == 1);
      listener.accept(done);
    }
  }
}
