package stepsim.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IO;

/** Handles each HTTP request: it checks the sender, then serves a page file or runs a route. */
final class Requests extends Handler.Abstract {

  /**
   * At most this many requests may be running or waiting at once, and further ones are refused. The
   * value was set by judgement.
   */
  private static final int MOST_IN_HAND = 32;

  private final Guard guard;
  private final Routes routes;
  private final Path folder;
  private final Semaphore inHand = new Semaphore(MOST_IN_HAND);

  Requests(Guard guard, Routes routes, Path folder) {
    this.guard = guard;
    this.routes = routes;
    this.folder = folder;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Guard.addHeaders(response.getHeaders());
    Reply reply = new Reply(request, response);
    RequestBody body = new RequestBody(request);
    try {
      try {
        serve(request, body, reply);
      } catch (Refusal refusal) {
        body.discard();
        reply.refuse(refusal.status(), List.of(Problem.of(String.valueOf(refusal.getMessage()))));
      }
      callback.succeeded();
    } catch (IOException e) {
      callback.failed(e);
    }
    return true;
  }

  private void serve(Request request, RequestBody body, Reply reply) throws IOException {
    guard.checkSite(request.getHeaders());
    String path = Request.getPathInContext(request);
    if (!path.startsWith(Routes.PREFIX)) {
      PageFiles.File file =
          PageFiles.at(path)
              .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND_404, "There is no such page."));
      reply.send(file.type(), file.text());
      return;
    }
    guard.checkToken(request.getHeaders());
    Endpoint endpoint = routes.find(request.getMethod(), path);
    if (!inHand.tryAcquire()) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS_429,
          "The server has "
              + MOST_IN_HAND
              + " questions in hand. Ask again when some are answered.");
    }
    Optional<Path> own = Optional.empty();
    try {
      own = Optional.of(newFolder());
      Uploads uploads = Uploads.read(body, endpoint.body(), own.get());
      // A long study may send nothing for a while, so the idle timeout must not end the request.
      request.addIdleTimeoutListener(timeout -> false);
      Call call = new Call(options(request), uploads, reply.isStreamed());
      new RequestWork(endpoint, call, reply, routes.memory()).answer();
    } finally {
      inHand.release();
      own.ifPresent(IO::delete);
    }
  }

  /** A system that clears its temporary files may have removed the server's own folder. */
  private Path newFolder() throws IOException {
    return Files.isDirectory(folder)
        ? Files.createTempDirectory(folder, "request")
        : Files.createTempDirectory("stepsim");
  }

  /**
   * Answers in JSON where Jetty itself refuses a request, such as one whose address is too long.
   */
  static boolean refuse(Request request, Response response, Callback callback) throws IOException {
    int status = response.getStatus();
    Guard.addHeaders(response.getHeaders());
    new Reply(request, response)
        .refuse(
            status,
            List.of(
                Problem.of(
                    "The server cannot take this request: "
                        + HttpStatus.getMessage(status)
                        + ".")));
    callback.succeeded();
    return true;
  }

  private static Map<String, List<String>> options(Request request) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    try {
      Request.extractQueryParameters(request)
          .forEach(field -> values.put(field.getName(), field.getValues()));
    } catch (RuntimeException e) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400,
          "The options cannot be read. In a URL, write a percent sign as %25.");
    }
    return values;
  }
}
