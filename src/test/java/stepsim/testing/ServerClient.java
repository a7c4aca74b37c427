package stepsim.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** Asks a server of stepsim's own, as a script would. */
public final class ServerClient {

  private static final String BOUNDARY = "part-ends-here";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI address;

  /** A file of a form. */
  public record Part(String name, String fileName, String text) {}

  /** The address is the one that the server printed. */
  public ServerClient(URI address) {
    this.address = address;
  }

  public int port() {
    return address.getPort();
  }

  public String token() {
    return address.getQuery().substring("token=".length());
  }

  public HttpRequest.Builder withoutToken(String path) {
    return HttpRequest.newBuilder(address.resolve(path));
  }

  public HttpRequest.Builder post(String route, String body) {
    return withoutToken("/api/" + route)
        .header("Authorization", "Bearer " + token())
        .POST(BodyPublishers.ofString(body));
  }

  public HttpRequest.Builder post(String route, Part... parts) {
    StringBuilder body = new StringBuilder();
    for (Part part : parts) {
      body.append(
          "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
              .formatted(BOUNDARY, part.name(), part.fileName(), part.text()));
    }
    return post(route, body + "--" + BOUNDARY + "--\r\n")
        .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    return sendSoon(request).join();
  }

  public CompletableFuture<HttpResponse<String>> sendSoon(HttpRequest.Builder request) {
    return http.sendAsync(request.build(), BodyHandlers.ofString());
  }

  /** As they come. To close the stream is to hang up. */
  public Stream<String> lines(HttpRequest.Builder request) {
    InputStream body =
        http.sendAsync(
                request.header("Accept", "application/x-ndjson").build(),
                BodyHandlers.ofInputStream())
            .join()
            .body();
    return new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8))
        .lines()
        .onClose(() -> IOUtils.closeQuietly(body));
  }

  public static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("This is not JSON: " + json, e);
    }
  }
}
