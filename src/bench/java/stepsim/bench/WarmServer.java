package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import stepsim.scenario.yaml.YamlJson;
import stepsim.testing.ServerClient;

/** The server of some clone, which has already answered for a scenario. */
final class WarmServer implements AutoCloseable {
  private static final int WARM_UPS = 2;

  /** A server that was cut off in the middle of a study is given this long to come to rest. */
  private static final long REST_MILLIS = 1_500;

  private final Process server;
  private final ServerClient page;
  private final String yaml;
  private int changes;

  WarmServer(Path clone, Path scenario) throws IOException {
    server =
        new ProcessBuilder(clone.resolve("stepsim").toString(), "serve", "--port", "0", "--no-open")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    page = new ServerClient(URI.create(server.inputReader().readLine()));
    yaml = Files.readString(scenario);
    for (int round = 0; round < WARM_UPS; round++) {
      page.send(page.post("page/what-if", yaml));
    }
  }

  /**
   * Does what the page does after a change of ports: it has the scenario read, and asks for the
   * figures.
   */
  double secondsToEstimate() {
    long start = System.nanoTime();
    JsonNode tree = YamlJson.read(yaml).orElseThrow();
    tree.withObject("/steppers/0").put("ports", String.valueOf(3 + changes++ % 4));
    ServerClient.Part values = new ServerClient.Part("json", "json", tree.toString());
    ServerClient.Part file = new ServerClient.Part("scenario", "cell.yaml", yaml);
    String draft = page.send(page.post("page/draft", file, values)).body();
    double seconds;
    try (Stream<String> lines =
        page.lines(page.post("page/what-if", ServerClient.parse(draft).get("yaml").asText()))) {
      lines.filter(line -> line.startsWith("{\"estimate\"")).findFirst().orElseThrow();
      seconds = (System.nanoTime() - start) / 1e9;
    }
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REST_MILLIS));
    return seconds;
  }

  @Override
  public void close() {
    server.destroy();
  }
}
