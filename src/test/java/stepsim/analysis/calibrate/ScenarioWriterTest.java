package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static stepsim.analysis.calibrate.FittedFleet.layer;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.model.Distribution;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

class ScenarioWriterTest {
  @Test
  void aLayerHasItsShareItsSkipsAndOnlyTheTimesThatDiffer() {
    FittedLayer rare =
        new FittedLayer("via 1: a", 1, layer("", 1, 50, 60, 40, 90).times(), Set.of("DEV"));
    FittedFleet fleet = new FittedFleet().with("", 30, layer("gate", 19, 0, 60, 30, 90), rare);

    List<Layer> layers = fleet.scenario().supply().layers().all();

    assertThat(layers).extracting(Layer::name).containsExactly("gate", "via 1: a");
    assertThat(layers).extracting(Layer::share).containsExactly(19.0, 1.0);
    assertThat(layers).allMatch(layer -> layer.size().isEmpty() && layer.maskPool().isEmpty());
    assertThat(layers.get(0).route().skips()).containsExactly("BARC");
    assertThat(layers.get(0).route().times()).isEmpty();
    assertThat(layers.get(1).route().times())
        .isEqualTo(Map.of("SCAN", new Distribution.Fixed(40_000)));
    assertThat(fleet.text()).contains("its time at DEV is borrowed");
  }

  @Test
  void aLayerThatNeverVisitsTheAlignerPassesItInNoTime() {
    Scenario scenario =
        new FittedFleet().with("", 30, layer("coat only", 20, 50, 60, 0, 0)).scenario();

    Layer layer = scenario.supply().layers().all().get(0);
    assertThat(layer.route().skips()).containsExactly("DEV");
    assertThat(layer.route().times()).isEqualTo(Map.of("SCAN", new Distribution.Fixed(0)));
  }

  @Test
  void aDockThatTheLogShowsIsNotAssumed() {
    Optional<FittedTool.Dock> dock = Optional.of(new FittedTool.Dock(2, 120_000, new BitSet()));
    FittedFleet fleet =
        new FittedFleet().with("", FittedFleet.line(FittedFleet.time(30, 0.1)), dock);

    assertThat(fleet.scenario().fleet().tools().get(0).ports()).isEqualTo(2);
    assertThat(fleet.text().lines().filter(line -> line.matches(" +(un)?load: 60 s .*")))
        .hasSize(2)
        .noneMatch(line -> line.contains("ASSUMED"));
    assertThat(fleet.text()).contains("ASSUMED: a lot holds its port");
  }

  @Test
  void aLayerHasItsOwnTimesOnEachKindAndRunsOnlyWhereItRan() {
    FittedFleet fleet =
        new FittedFleet()
            .with("new", 20, layer("gate", 10, 50, 60, 20, 90), layer("via", 5, 0, 60, 25, 90))
            .with(
                "old",
                30,
                layer("gate", 10, 50, 60, 30, 90),
                layer("metal", 5, 50, 60, 44, 90),
                layer("via", 2, 50, 60, 38, 90))
            .with("spare", 70);
    Scenario scenario = fleet.scenario();
    List<Layer> layers = scenario.supply().layers().all();
    Tool newer = ScenarioWriter.stepperOf(scenario, fleet.tools(), 0).tool();
    Tool older = ScenarioWriter.stepperOf(scenario, fleet.tools(), 1).tool();

    assertThat(layers).extracting(Layer::name).containsExactly("gate", "metal", "other", "via");
    assertThat(layers)
        .extracting(Layer::steppers)
        .containsExactly(Set.of(1, 2), Set.of(2), Set.of(3), Set.of(1, 2));
    Layer via = layers.get(3);
    assertThat(via.route().timeAt(newer, newer.stages().get(0))).isEmpty();
    assertThat(via.route().timeAt(older, older.stages().get(0)))
        .contains(new Distribution.Fixed(50_000));
    assertThat(via.route().timeAt(newer, newer.stages().get(2)))
        .contains(new Distribution.Fixed(25_000));
    assertThat(via.route().timeAt(older, older.stages().get(2)))
        .contains(new Distribution.Fixed(38_000));
  }

  @Test
  void anyNamesOfToolsGiveAScenarioInWhichEachToolIsFound() {
    List<String> names =
        List.of(
            "",
            "2",
            "tool-2",
            "007",
            "lt1",
            "LT1",
            "null",
            "a, b: #c",
            "x\ny",
            "x\ty",
            "z".repeat(900),
            "z".repeat(901),
            "kind-1",
            "yes",
            "光刻\u2028机");
    for (int speeds : List.of(names.size(), 4)) {
      FittedFleet fleet = new FittedFleet();
      for (int index = 0; index < names.size(); index++) {
        double scan = 20 + 5 * (index % speeds);
        fleet.with(names.get(index), scan, layer(names.get(index), 10, 50, 60, scan, 90));
      }
      Scenario scenario = fleet.scenario();

      List<Stepper> found =
          IntStream.range(0, names.size())
              .mapToObj(index -> ScenarioWriter.stepperOf(scenario, fleet.tools(), index))
              .toList();

      assertThat(found).doesNotHaveDuplicates();
      for (int index = 0; index < names.size(); index++) {
        assertThat(found.get(index).tool().stages().get(2).time().trueMean())
            .isEqualTo(1000.0 * (20 + 5 * (index % speeds)));
      }
      assertThat(found.get(3).name()).contains("007");
    }
  }
}
