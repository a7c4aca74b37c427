package stepsim.serve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EofException;
import stepsim.input.InputException;
import stepsim.output.Json;
import stepsim.support.Cancellation;

/**
 * Runs the work for one request on a thread of its own. The request's thread watches meanwhile: it
 * sends progress to the client, and cancels the work if the client has gone or memory is running
 * out.
 */
final class RequestWork {

  private static final long LOOK_MILLIS = 10;
  private static final int LOOKS_PER_PROGRESS = 15;

  private final Endpoint endpoint;
  private final Call call;
  private final Reply reply;
  private final MemoryWatch memory;
  private final FutureTask<String> work = new FutureTask<>(this::inTurn);
  private volatile boolean hasTurn;

  private record ProgressLine(Call.Progress progress) {}

  RequestWork(Endpoint endpoint, Call call, Reply reply, MemoryWatch memory) {
    this.memory = memory;
    this.endpoint = endpoint;
    this.call = call;
    this.reply = reply;
  }

  void answer() throws IOException {
    reply.beginWork();
    Thread worker = new Thread(work, "study");
    worker.setDaemon(true);
    worker.start();
    try {
      lookOn(worker);
      reply.answer(Cancellation.await(work));
    } catch (InputException refusal) {
      reply.fail(HttpStatus.BAD_REQUEST_400, Problem.allIn(refusal));
    } catch (Refusal refusal) {
      fail(refusal.status(), String.valueOf(refusal.getMessage()));
    } catch (OutOfMemoryError e) {
      fail(HttpStatus.UNPROCESSABLE_ENTITY_422, tooLarge());
    } catch (RuntimeException | StackOverflowError e) {
      e.printStackTrace(System.err);
      fail(
          HttpStatus.INTERNAL_SERVER_ERROR_500,
          "stepsim failed: "
              + e.getMessage()
              + " Please report this, with what the server printed.");
    } finally {
      work.cancel(true);
      awaitEnd(worker, 0);
    }
  }

  private String inTurn() throws InterruptedException {
    call.readOptionsOf(endpoint);
    endpoint.turns().acquire();
    try {
      hasTurn = true;
      call.say("Reading the input ...");
      return endpoint.work().apply(call);
    } finally {
      endpoint.turns().release();
    }
  }

  private void lookOn(Thread worker) throws IOException {
    for (int look = 1; !awaitEnd(worker, LOOK_MILLIS); look++) {
      if (reply.isAbandoned()) {
        throw new EofException("The sender has gone.");
      }
      if (hasTurn && memory.mustEnd(endpoint.turns())) {
        throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, tooLarge());
      }
      sendNews();
      if (reply.isStreamed() && look % LOOKS_PER_PROGRESS == 0) {
        reply.sendLine(Json.compact(new ProgressLine(call.progress())));
      }
    }
    sendNews();
  }

  private void sendNews() throws IOException {
    for (var line = call.takeNews(); line.isPresent(); line = call.takeNews()) {
      reply.sendLine(Json.compact(line.get()));
    }
  }

  private void fail(int status, String message) throws IOException {
    work.cancel(true);
    reply.fail(status, List.of(Problem.of(message)));
  }

  /** Waits for the worker, and says whether it has ended. A time of 0 waits without a limit. */
  private static boolean awaitEnd(Thread worker, long millis) throws InterruptedIOException {
    try {
      worker.join(millis);
      return !worker.isAlive();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The server is stopping.");
    }
  }

  private static String tooLarge() {
    return "This study needs more memory than the server has. Make it smaller, or start the server"
        + " with more, as in JAVA_OPTS=-Xmx8g.";
  }
}
