package stepsim.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import stepsim.input.Limits;

/** What a request sends. It goes to disk as it comes, so many large ones take no memory. */
final class RequestBody {

  /** Of a body that is refused. A sender that is cut off may never read why. */
  private static final long MOST_DISCARDED = 2_000L * Limits.MEGABYTE;

  private final Request request;
  private final InputStream in;
  private boolean isStarted;

  RequestBody(Request request) {
    this.request = request;
    in = Content.Source.asInputStream(request);
  }

  String contentType() {
    return Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
  }

  void saveTo(Path file, int megabytes, String what) throws IOException {
    long most = (long) megabytes * Limits.MEGABYTE;
    if (request.getLength() > most) {
      throw tooLarge(megabytes, what);
    }
    isStarted = true;
    try (OutputStream out = Files.newOutputStream(file)) {
      if (IOUtils.copyLarge(in, out, 0, most + 1) > most) {
        throw tooLarge(megabytes, what);
      }
    }
  }

  void discard() throws IOException {
    boolean waitsToSend = !isStarted && request.getHeaders().contains(HttpHeader.EXPECT);
    if (!waitsToSend) {
      IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, MOST_DISCARDED);
    }
  }

  static Refusal tooLarge(int megabytes, String what) {
    return new Refusal(
        HttpStatus.PAYLOAD_TOO_LARGE_413,
        "This passes the limit of " + megabytes + " MB for " + what + ".");
  }
}
