package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.serve.PageServer;
import stepsim.testing.Fabs;
import stepsim.testing.ServerClient;
import stepsim.testing.ServerClient.Part;

/** A table of layers at the routes of {@code serve}. */
class LayerRoutesTest {
  private static final String FAB =
      """
      steppers: [{stages: [{name: expose, time: 1, mask: true}]}]
      lots: {per-shift: 6, yield: 30%}
      shifts: {count: 4, length: 2 h}
      replications: 2
      """;
  private static final String LAYERS = "layer,share,expose\ngate,1,2\nvia,3,0.5\n";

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
  @ValueSource(strings = {"check", "run"})
  void aTableOfLayersIsAnUpload(String command) {
    String yaml = FAB + "layers: mix.csv\n";
    Fabs.write(folder, "mix.csv", LAYERS);

    HttpResponse<String> answer =
        client.send(client.post(command, scenario(yaml), new Part("layers", "mix.csv", LAYERS)));

    assertThat(answer.body())
        .isEqualTo(printed(command, Fabs.write(folder, "scenario.yaml", yaml)));
  }

  @Test
  void aTableOfLayersMustBeBothNamedAndUploaded() {
    Path onThisMachine = Fabs.write(folder, "mix.csv", LAYERS);

    HttpResponse<String> notNamed =
        client.send(client.post("run", scenario(FAB), new Part("layers", "mix.csv", LAYERS)));

    assertThat(notNamed.statusCode()).isEqualTo(400);
    assertThat(notNamed.body()).contains("Give the scenario the line layers: mix.csv");
    for (String route : List.of("run", "page/draft", "page/what-if")) {
      assertThat(client.send(client.post(route, FAB + "layers: '" + onThisMachine + "'")).body())
          .contains("opens no file of this machine")
          .doesNotContain("gate");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          product,layer,lots per week,expose (min) | LAYERS
          Layer;Lot size;Reticle;Share             | LAYERS
          name,share,steppers,expose               | LAYERS
          Lot ID,Qty,layer,product                 | LOTS
          name,wafers,mask,due                     | LOTS
          Los,Menge,Maske,Termin                   | LOTS
          """)
  void aDroppedTableIsKnownByItsHeadings(String headings, String kind) {
    String table = headings + (headings.contains(";") ? "\nA;1;1;1\n" : "\nA,1,1,1\n");

    String answer = client.send(client.post("page/file", new Part("file", "t.csv", table))).body();

    assertThat(ServerClient.parse(answer).get("kind").asText()).isEqualTo(kind);
  }

  private static Part scenario(String yaml) {
    return new Part("scenario", "scenario.yaml", yaml);
  }

  private String printed(String command, Path scenario) {
    return command.equals("check")
        ? Stepsim.call(command, scenario, "--json").out()
        : Stepsim.call(command, scenario, "--json", "--out", folder.resolve("out")).out();
  }
}
