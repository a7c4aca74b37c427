package stepsim.cancel;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

import java.util.concurrent.CancellationException;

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

  private static CancellationException exception() {
    return new CancellationException("The study was cancelled.");
  }
}
