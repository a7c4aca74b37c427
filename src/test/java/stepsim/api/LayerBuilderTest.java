package stepsim.api;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.input.InputException;
import stepsim.model.Layer;
import stepsim.study.LotFigures;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;

class LayerBuilderTest {
  private static final LocalDateTime START = LocalDateTime.of(2026, 1, 1, 6, 0);

  @Test
  void theBuilderGivesTheScenarioThatAFileGives() {
    Study study =
        Study.builder("cell")
            .start(START)
            .steppers(2, 4)
            .kind("old")
            .stage("barc", 2, ofSeconds(50))
            .aligner("scanner", ofSeconds(30))
            .steppers(2, 4)
            .kind("new")
            .names("LT03", "LT04")
            .availableFrom(ofDays(1))
            .aligner("scanner", ofSeconds(20))
            .steppers(1, 4)
            .availableFrom(START.plusDays(2))
            .aligner("scanner", ofSeconds(20))
            .layer("gate", "P1", 40)
            .time("scanner", ofSeconds(14))
            .qualified("new", "old-1")
            .dedicated()
            .mask("G")
            .layer("metal", 0.5)
            .timeOn("old", "scanner", ofSeconds(26))
            .skips("barc")
            .setup("krf")
            .demandFrom(ofDays(3), 1.1)
            .demandFrom(START.plusDays(4), 7)
            .forProducts("P1")
            .forLayers("gate")
            .lotsPerWeek(160)
            .build();

    assertThat(study.scenario())
        .isEqualTo(
            Fabs.scenario(
                """
                name: cell
                steppers:
                  - name: old
                    count: 2
                    stages: [{name: barc, chambers: 2, time: 50 s}, {name: scanner, time: 30 s, mask: true}]
                  - {name: new, names: [LT03, LT04], available-from: 1 d, stages: [{name: scanner, time: 20 s, mask: true}]}
                  - {available-from: 2 d, stages: [{name: scanner, time: 20 s, mask: true}]}
                layers:
                  - {name: gate, product: P1, share: 40, times: {scanner: 14 s}, steppers: [1, 3, 4], dedicated: true, mask: G}
                  - {name: metal, share: 0.5, times-on: {old: {scanner: 26 s}}, skips: [barc], setup: krf}
                lots: {per-week: 160}
                demand:
                  - {from: 3 d, level: 110%}
                  - {from: 4 d, level: 700%, product: P1, layer: gate}
                """));
  }

  @Test
  void aTableGivesTheLayersAndIsSavedWithTheResults(@TempDir Path folder) throws Exception {
    Path table =
        Fabs.write(folder, "mix.csv", "layer,lots per week,expose (s)\ngate,70,12\nvia,140,24\n");

    Study study =
        oneTool().layers(table).set("layers.via.per-week", "98").set("dispatch", "fifo").build();
    RunResult result = study.run();
    Study.save(result, folder.resolve("out"));

    assertThat(study.scenario().lotsPerHour()).contains(1.0);
    assertThat(result.layers())
        .extracting(layer -> layer.rawProcessTime().orElseThrow().mean())
        .containsExactly(5.0, 10.0);
    assertThat(
            Study.load(folder.resolve("out/scenario.resolved.yaml"))
                .scenario()
                .supply()
                .layers()
                .all())
        .extracting(Layer::name)
        .containsExactly("gate", "via");
  }

  @Test
  void aListedLotTakesItsTimesFromItsLayer() {
    RunResult result =
        oneTool()
            .layer("a \"b\", c", "P1", 1)
            .time("expose", ofSeconds(120))
            .layer("a \"b\", c", "P2", 1)
            .layer("via", 1)
            .time("expose", ofSeconds(30))
            .lot("A", 3, "a \"b\", c", "P1")
            .lot("B", 4, "via")
            .lot("C", 1)
            .build()
            .run();

    assertThat(result.layers())
        .extracting(LotFigures::rawProcessTime)
        .extracting(time -> time.orElseThrow().mean())
        .containsExactly(6.0, 2.0);
  }

  @Test
  void aCallOutOfOrderSaysWhatMustComeFirst() {
    assertThatThrownBy(() -> oneTool().dedicated()).hasMessageContaining("Call layer(");
    assertThatThrownBy(() -> oneTool().forProducts("P1")).hasMessageContaining("Call demandFrom(");
    assertThatThrownBy(() -> oneTool().layers(Path.of("mix.csv")).layer("gate", 1))
        .hasMessageContaining("not from both");
    assertThatThrownBy(() -> oneTool().layer("gate", 1).layers(Path.of("mix.csv")))
        .hasMessageContaining("not from both");
  }

  @Test
  void badValuesAreRefusedAsInAFile() {
    ScenarioBuilder builder =
        oneTool().layer("gate", Double.NaN).layer("via", 1).skips("coat").set("lots.per-hour", "1");

    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("layers.gate.share", "coat");
  }

  private static ScenarioBuilder oneTool() {
    return Study.builder("one").steppers(1, 1).aligner("expose", ofSeconds(60));
  }
}
