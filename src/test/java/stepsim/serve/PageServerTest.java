package stepsim.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PageServerTest {
  @Test
  void aServerWhoseTemporaryFolderWasRemovedStillAnswers()
      throws IOException, InterruptedException {
    try (PageServer server = PageServer.start(0, Optional.empty())) {
      Files.delete(server.folder());
      HttpRequest request =
          HttpRequest.newBuilder(server.address().resolve("/api/check"))
              .header(
                  "Authorization", "Bearer " + server.address().getQuery().replace("token=", ""))
              .POST(
                  HttpRequest.BodyPublishers.ofString(
                      "{steppers: [{stages: [{name: x, time: 1}]}], lots: {per-shift: 2}}"))
              .build();

      assertThat(
              HttpClient.newHttpClient()
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .statusCode())
          .isEqualTo(200);
    }
  }
}
