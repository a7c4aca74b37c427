package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.testing.Fabs;
import stepsim.testing.ServerClient;

class LayerFiguresCommandTest {
  private static final String FAB =
      """
      steppers:
        - {names: [LT01, LT02], ports: 1, stages: [{name: expose, time: 1, mask: true}]}
      layers:
        - {name: <b>gate, product: P1, times: {expose: 2}, steppers: [LT02]}
        - {name: metal, product: P2}
      lots: {per-hour: 6, wafers: 5}
      dispatch: fifo
      shifts: {count: 6, warm-up: 1}
      replications: 3
      """;

  @TempDir Path folder;

  @Test
  void layersAndProductsAreInEveryForm() throws IOException {
    Stepsim call = Stepsim.call("run", fab(), "--out", folder.resolve("out"));

    assertThat(call.words()).contains("Raw process time is", "an X-factor of", "Product Lots/h");
    assertThat(call.out()).containsPattern("(?s)Layer +Lots/h.*<b>gate.*metal");
    JsonNode result = ServerClient.parse(read("result.json"));
    assertThat(result.get("layers").findValuesAsText("layer")).containsExactly("<b>gate", "metal");
    assertThat(result.at("/layers/0/raw_process_time_min/mean").asDouble()).isEqualTo(10);
    assertThat(result.at("/products/1/raw_process_time_min/mean").asDouble()).isEqualTo(5);
    assertThat(read("metrics.csv")).contains("raw_process_time_min", "queue_time_min", "x_factor");
    assertThat(read("layers.csv")).startsWith("layer,lots_per_hour,").contains("\nmetal,");
    assertThat(read("products.csv")).startsWith("product,lots_per_hour,").contains("\nP2,");
    assertThat(read("layer_steppers.csv"))
        .startsWith("layer,product,lots,lots_on_LT01,lots_on_LT02\n")
        .containsPattern("\n<b>gate,P1,(\\d+),,\\1\n");
    assertThat(read("lot_times.csv")).contains(",layer,product", ",metal,P2");
    assertThat(read("report.html"))
        .contains("P1/&lt;b&gt;gate", "<td class=\"barred\"></td><td class=\"shade-5\">100</td>")
        .doesNotContain("<b>gate");
  }

  @Test
  void theFiguresAreTheSameOnAnyNumberOfThreads() {
    Stepsim.call("run", fab(), "--threads", 1, "--out", folder.resolve("one"));
    Stepsim.call("run", fab(), "--threads", 3, "--out", folder.resolve("three"));

    for (String file : List.of("result.json", "layer_steppers.csv", "lot_times.csv")) {
      assertThat(folder.resolve("one/" + file))
          .hasSameBinaryContentAs(folder.resolve("three/" + file));
    }
  }

  @Test
  void aSweepHasTheFiguresOfARun() {
    JsonNode run = Stepsim.call("run", fab(), "--json", "--out", folder.resolve("run")).json();
    JsonNode sweep =
        Stepsim.call(
                "sweep",
                fab(),
                "--factor",
                "lots.per-hour=6,7",
                "--json",
                "--out",
                folder.resolve("sweep"))
            .json();

    for (String key : List.of("raw_process_time_min", "queue_time_min", "x_factor")) {
      assertThat(run.get("metrics").get(key).get("mean").asDouble()).isPositive();
      assertThat(sweep.at("/designs/0").get(key)).isEqualTo(run.get("metrics").get(key));
    }
  }

  @Test
  void manyLayersAreThinnedOnScreenButAllInTheFiles() throws IOException {
    String rows =
        IntStream.range(0, 300).mapToObj(i -> "L" + i + "\n").collect(Collectors.joining());
    Fabs.write(folder, "mix.csv", "layer\n" + rows);

    Stepsim call =
        Stepsim.call("run", fab(), "--set", "layers=mix.csv", "--out", folder.resolve("out"));

    assertThat(call.words()).contains("The slowest 5 of 300 layers are shown");
    assertThat(read("layers.csv")).hasLineCount(301);
    assertThat(read("report.html")).contains("the 100 busiest of 300 layers");
    assertThat(read("report.html").lines().filter(line -> line.contains("<td class=\"shade-")))
        .hasSize(100);
  }

  private Path fab() {
    return Fabs.write(folder, "fab.yaml", FAB);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }
}
