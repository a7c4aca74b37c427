package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepsim.testing.ServerClient.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.serve.PageServer;
import stepsim.testing.Fabs;
import stepsim.testing.ServerClient;
import stepsim.testing.ServerClient.Part;
import stepsim.testing.Slow;

class ServerTest {

  private static final String FAB =
      """
      steppers:
        - ports: 2
          stages: [{name: coat, time: {uniform: [1, 2]}}, {name: expose, time: 1, mask: true}]
      lots: {per-shift: 6, yield: 30%}
      shifts: {count: 4, length: 2 h}
      replications: 4
      """;
  private static final String ENDLESS = FAB.replace("count: 4", "count: 1000000");
  private static final String LOTS = "lot,wafers\nA,3\nB,5\n";
  private static final String PLAN = "stepper,lot\n1,B\n1,A\n";

  private static PageServer server;
  private static ServerClient client;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = PageServer.start(0, Optional.empty());
    client = new ServerClient(server.address());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run        | seed         | 7
          check      | set          | steppers.0.ports=1
          validate   | replications | 3
          size-ports | ports        | 1..3
          sweep      | factor       | steppers.0.ports=1,2
          """)
  void aRouteGivesWhatItsCommandPrints(String command, String option, String value) {
    HttpResponse<String> answer =
        client.send(client.post(command + "?" + option + "=" + value, FAB));

    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(answer.body())
        .isEqualTo(
            printed(command, Fabs.write(folder, "scenario.yaml", FAB), "--" + option, value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"emulate", "simulate", "validate"})
  void aListAndAPlanAreUploads(String command) {
    HttpResponse<String> answer =
        client.send(
            client.post(
                command,
                scenario(FAB),
                new Part("lots", "l.csv", LOTS),
                new Part("plan", "p.csv", PLAN)));

    assertThat(answer.body())
        .isEqualTo(
            printed(
                command,
                Fabs.write(folder, "scenario.yaml", FAB),
                "--lots",
                Fabs.write(folder, "l.csv", LOTS),
                "--plan",
                Fabs.write(folder, "p.csv", PLAN)));
  }

  @Test
  void theListThatAScenarioNamesKeepsItsShifts() {
    String yaml = FAB.replace("per-shift: 6, yield: 30%", "file: data/l.csv");

    JsonNode result =
        parse(
            client
                .send(client.post("run", scenario(yaml), new Part("lots", "l.csv", LOTS)))
                .body());

    assertThat(result.at("/metrics/wafers_per_hour/mean").asDouble()).isEqualTo(8 / 8.0);
  }

  @Test
  void aPartThatARouteWouldPassOverIsRefused() {
    assertThat(
            client.send(client.post("run", scenario(FAB), new Part("plan", "p.csv", PLAN))).body())
        .contains("takes no part called plan");
  }

  @Test
  void badInputGetsEachProblemWithItsLineAndKey() {
    HttpResponse<String> answer =
        client.send(client.post("run", FAB.replace("ports: 2", "ports: 0").replace("30%", "130%")));

    assertThat(answer.statusCode()).isEqualTo(400);
    JsonNode problems = parse(answer.body()).get("problems");
    assertThat(problems.findValuesAsText("line")).containsExactly("2", "4");
    assertThat(problems.findValuesAsText("key")).containsExactly("steppers.0.ports", "lots.yield");
    assertThat(problems.at("/0/message").asText())
        .startsWith("scenario.yaml:2: steppers[0].ports is 0");
  }

  @Test
  void noDataIsGivenWithoutTheToken() {
    for (String path :
        List.of("/api/page/opening", "/api/run", "/api/run?token=" + client.token())) {
      assertThat(client.send(client.withoutToken(path)).statusCode()).isEqualTo(401);
      assertThat(
              client
                  .send(client.withoutToken(path).header("Authorization", "Bearer x"))
                  .statusCode())
          .isEqualTo(401);
    }
    assertThat(client.send(client.withoutToken("/")).body())
        .contains("What if")
        .doesNotContain(client.token());
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://example.invalid", "null", "http://127.0.0.1:1"})
  void aForeignOriginIsRefused(String origin) {
    assertThat(client.send(client.post("run", FAB).header("Origin", origin)).statusCode())
        .isEqualTo(403);
  }

  @Test
  void aForeignHostIsRefused() throws IOException {
    try (Socket socket = new Socket("127.0.0.1", client.port())) {
      String request =
          "GET /api/page/opening HTTP/1.1\r\n"
              + "Host: example.invalid:%d\r\n"
              + "Authorization: Bearer %s\r\n"
              + "Connection: close\r\n\r\n";
      socket
          .getOutputStream()
          .write(request.formatted(client.port(), client.token()).getBytes(StandardCharsets.UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 403")
          .contains("only to the Host");
    }
  }

  @Test
  void noRequestCanNameAFileOfTheMachine() {
    String secret = Fabs.write(folder, "secret.csv", "lot,wafers\nSECRET,1\n").toString();
    String encoded = URLEncoder.encode(secret, StandardCharsets.UTF_8);
    List<HttpRequest.Builder> requests =
        List.of(
            client.post("check", FAB.replace("per-shift: 6, yield: 30%", "file: '" + secret + "'")),
            client.post("check?set=lots.file=" + encoded, FAB),
            client.post("check?lots=" + encoded, FAB),
            client.post("sweep?factor=lots.file=" + encoded, FAB),
            client.post(
                "calibrate",
                new Part("log", "log.csv", LOTS),
                scenario(
                    "steppers: [{stages: [{name: x, time: 1}]}]\nlots: {file: '" + secret + "'}")));

    for (HttpRequest.Builder request : requests) {
      HttpResponse<String> answer = client.send(request);

      assertThat(answer.statusCode()).isEqualTo(400);
      assertThat(answer.body())
          .containsPattern("opens no file of this machine|no such option")
          .doesNotContain("SECRET");
    }
  }

  @Test
  void anUploadIsNeverStoredUnderItsOwnName() {
    Path target = folder.resolve("planted.csv");

    HttpResponse<String> answer =
        client.send(
            client.post(
                "check", scenario(FAB), new Part("lots", target.toString(), "lot,wafers\nA,x\n")));

    assertThat(target).doesNotExist();
    assertThat(parse(answer.body()).at("/problems/0/file").asText()).isEqualTo("planted.csv");
  }

  @Test
  void aScenarioOverTheLimitIsRefused() {
    String large = FAB + "#\n".repeat(3_000_000);

    for (HttpRequest.Builder request :
        List.of(client.post("run", large), client.post("run", scenario(large)))) {
      HttpResponse<String> answer = client.send(request);

      assertThat(answer.statusCode()).isEqualTo(413);
      assertThat(answer.body()).contains("the limit of 5 MB for a scenario");
    }
  }

  @Test
  @Timeout(60)
  void fiftyQuestionsAreQueuedOrRefusedAndHangingUpCancelsTheOneAhead() {
    List<CompletableFuture<HttpResponse<String>>> answers;
    try (Stream<String> endless = client.lines(client.post("run", ENDLESS))) {
      assertThat(endless.filter(line -> line.contains("Simulating")).findFirst()).isPresent();
      answers = Stream.generate(() -> client.sendSoon(client.post("run", FAB))).limit(50).toList();
      CompletableFuture.anyOf(answers.toArray(CompletableFuture[]::new)).join();
    }

    assertThat(answers.stream().map(answer -> answer.join().statusCode())).containsOnly(200, 429);
    assertThat(client.send(client.post("run", FAB)).statusCode()).isEqualTo(200);
  }

  @Test
  @Slow
  @Timeout(180)
  void in512MegabytesTheServerOutlastsWhatItRefuses() throws Exception {
    Path log = folder.resolve("log");
    Process process =
        Processes.java(
                log,
                System.getProperty("java.class.path"),
                List.of("-Xmx512m", Main.class.getName(), "serve", "--port", "0", "--no-open"))
            .start();
    try {
      Processes.await(() -> Files.readString(log).contains("Ctrl-C"), process, log);
      ServerClient own = new ServerClient(URI.create(Files.readAllLines(log).get(0)));
      byte[] megabyte = new byte[1_000_000];
      HttpRequest.Builder huge =
          own.post("calibrate", "")
              .POST(BodyPublishers.ofByteArrays(Collections.nCopies(300, megabyte)));
      String padded = FAB + ("#".repeat(99) + "\n").repeat(45_000);

      assertThat(own.send(huge).body()).contains("the limit of 250 MB");
      assertThat(
              own.send(own.post("run", FAB.replace("per-shift: 6", "per-shift: 1000000"))).body())
          .contains("needs more memory");
      assertThat(Stream.generate(() -> own.sendSoon(own.post("run", padded))).limit(50).toList())
          .extracting(answer -> answer.join().statusCode())
          .isSubsetOf(200, 429)
          .contains(200);
      assertThat(own.send(own.post("run", FAB)).statusCode()).isEqualTo(200);
    } finally {
      process.destroy();
    }
  }

  private static Part scenario(String yaml) {
    return new Part("scenario", "scenario.yaml", yaml);
  }

  private String printed(String command, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of(command, "--json"));
    words.addAll(List.of(arguments));
    if (!command.equals("check")) {
      words.addAll(List.of("--out", folder.resolve("out")));
    }
    return Stepsim.call(words.toArray()).out();
  }
}
