package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.analysis.calibrate.FittedFleet.layer;
import static stepsim.analysis.calibrate.FittedFleet.line;
import static stepsim.analysis.calibrate.FittedFleet.stage;
import static stepsim.analysis.calibrate.FittedFleet.time;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.model.Tool;

class LikeToolsTest {
  @Test
  void fortyToolsThatDifferByChanceAreOneKindWithANarrowerRange() {
    Random random = new Random(1);
    FittedFleet fleet = new FittedFleet();
    for (int number = 1; number <= 40; number++) {
      fleet.with(
          "LT" + number,
          line(time(30 + 0.5 * random.nextGaussian(), 1.96 * 0.5)),
          Optional.empty());
    }

    List<ToolKind> kinds = kinds(fleet);

    assertThat(kinds).hasSize(1);
    FittedTime scan = kinds.get(0).pooled().stages().get(2).time();
    assertThat(scan.range().standardError()).isCloseTo(500 / Math.sqrt(40), withinPercentage(0.1));
    assertThat(scan.mean()).isCloseTo(30_000, within(3.3 * 500 / Math.sqrt(40)));
    assertThat(fleet.scenario().fleet().groups())
        .singleElement()
        .satisfies(group -> assertThat(group.names()).hasSize(40).startsWith("LT1", "LT2"));
  }

  @Test
  void toolsThatReallyDifferAreToldApartAndTheWordsSayHow() {
    List<FittedStage> oneMore = new ArrayList<>(line(time(30, 0.1)));
    oneMore.set(1, stage("COAT", 4, time(60, 0.1)));
    FittedFleet fleet =
        new FittedFleet()
            .with("A", 30)
            .with("B", 31)
            .with("C", 30.2)
            .with("D", oneMore, Optional.empty())
            .with("E", line(time(30, 0.1)).subList(1, 4), Optional.empty())
            .with(
                "F",
                line(time(30, 0.1)),
                Optional.of(new FittedTool.Dock(1, 120_000, new BitSet())));

    List<ToolKind> kinds = kinds(fleet);

    assertThat(kinds)
        .extracting(ToolKind::members)
        .containsExactly(List.of(0, 2), List.of(1), List.of(3), List.of(4), List.of(5));
    assertThat(kinds.stream().flatMap(kind -> kind.differences().stream()))
        .containsExactly(
            "SCAN takes 31.0 s, not 30.1 s",
            "COAT has 4 chambers, not 3",
            "no wafer visits BARC",
            "its ports are 1, not at least 2");
  }

  @Test
  void likeToolsThatRunOtherMixesAreOneKindWithAllTheLayers() {
    FittedFleet fleet =
        new FittedFleet()
            .with("A", 30, layer("gate", 15, 50, 60, 30, 90), layer("via", 5, 0, 60, 40, 90))
            .with("B", 40.2, layer("metal", 3, 50, 60, 22, 90), layer("via", 17, 0, 60, 40.2, 90));

    Scenario scenario = fleet.scenario();

    assertThat(scenario.fleet().groups()).hasSize(1);
    Tool tool = scenario.fleet().tools().get(0);
    List<Layer> layers = scenario.supply().layers().all();
    assertThat(layers).extracting(Layer::share).containsExactly(15.0, 3.0, 22.0);
    assertThat(layers)
        .allMatch(layer -> layer.steppers().isEmpty() && !layer.route().times().containsKey("DEV"));
    assertThat(
            layers.stream()
                .mapToDouble(
                    layer ->
                        layer.route().timeAt(tool, tool.stages().get(2)).orElseThrow().trueMean())
                .toArray())
        .containsExactly(new double[] {30_000, 22_000, 40_100}, within(2.0));
  }

  @Test
  void anUpperBoundGivesWayToATimeThatAnotherToolShows() {
    FittedTime atMost =
        new FittedTime(
            FittedTime.Family.FIXED,
            List.of(45_000.0),
            45_000,
            new Range(0, 45_000),
            OptionalDouble.empty(),
            List.of());
    FittedFleet fleet = new FittedFleet().with("A", line(atMost), Optional.empty()).with("B", 30);

    assertThat(kinds(fleet))
        .singleElement()
        .satisfies(
            kind ->
                assertThat(kind.pooled().stages().get(2).time().mean())
                    .isCloseTo(30_000, within(0.001)));
  }

  @Test
  void theMadeUpChambersOfALotHistoryAreNoDifference() {
    List<FittedStage> oneMore = new ArrayList<>(line(time(30, 0.1)));
    oneMore.set(1, stage("COAT", 4, time(60, 0.1)));
    FittedFleet fleet = new FittedFleet().with("A", 30).with("B", oneMore, Optional.empty());

    List<ToolKind> kinds = ToolKind.of(fleet.log(LogShape.LOT_HISTORY), fleet.tools());

    assertThat(kinds)
        .singleElement()
        .satisfies(kind -> assertThat(kind.pooled().stages().get(1).chambers()).isEqualTo(4));
  }

  @Test
  void howALotHistorySplitsTheWayThroughTheToolIsNoDifference() {
    FittedFleet fleet =
        new FittedFleet()
            .with("A", 30, layer("gate", 20, 220, 60, 30, 180))
            .with("B", 30, layer("gate", 20, 140, 60, 30, 262))
            .with("C", 30, layer("gate", 20, 220, 60, 30, 260));

    List<ToolKind> kinds = ToolKind.of(fleet.log(LogShape.LOT_HISTORY), fleet.tools());

    assertThat(kinds).extracting(ToolKind::members).containsExactly(List.of(0, 1), List.of(2));
    assertThat(
            kinds.get(0).pooled().layers().get(0).times().values().stream()
                .mapToDouble(FittedTime::mean)
                .sum())
        .isCloseTo(491_000, within(20.0));
  }

  private static List<ToolKind> kinds(FittedFleet fleet) {
    return ToolKind.of(fleet.log(LogShape.WAFER_HISTORY), fleet.tools());
  }
}
