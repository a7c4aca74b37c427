package stepsim.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Work is cancelled by interrupting its thread. Every long loop asks here now and then. */
public final class Cancellation {

  private Cancellation() {}

  /** The thread stays interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw exception();
    }
  }

  /** A job's failure reaches the caller as it would without threads. */
  public static <T> T await(Future<T> job) {
    try {
      return job.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw exception();
    }
  }

  /** Cancels what a pool has left, and waits for that to end, so that its memory is free again. */
  public static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean wasInterrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static CancellationException exception() {
    return new CancellationException("The study was cancelled.");
  }
}
