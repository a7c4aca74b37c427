package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.api.Study;
import stepsim.input.InputFile;
import stepsim.model.DemandStep;
import stepsim.model.Distribution;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Route;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.testing.Fabs;
import stepsim.testing.Workbooks;

/** What layers, names and steps of demand are read as, from a scenario, an option or a table. */
class LayerReadingTest {
  private static final String INLINE =
      """
      layers:
        - {name: gate, product: P1, share: 40, times: {scanner: 14 s}, steppers: [new, old-2], dedicated: true, wafers: 7}
        - {name: gate, product: P2, share: 0.5, times: {barc: {uniform: [1, 2]}}, masks: each, yield: 70%}
        - {name: M1.5, share: 0, times: {barc: skip}, times-on: {old: {barc: 26 s}}, masks: 3}
        - {name: Total, share: 3, skips: [barc], mask: '=R,1', setup: NA}
      """;
  private static final String TABLE =
      """
      layer,product,share,scanner,barc,barc on old,steppers,dedicated,wafers,yield,masks
      gate,P1,40,14 s,,,new old-2,yes,7,,
      gate,P2,0.5,,"{uniform: [1, 2]}",,all,no,,70%,each
      M1.5,,0,,skip,26 s,,,,,3
      """;
  private static final String DEMAND =
      "~start: 2026-01-01~demand: [{from: 2026-01-03, level: 130%, product: [P1, P2]}, {from: 1 d,"
          + " level: 0, layer: gate}]";
  private static final String LIST =
      """
      lot,wafers,layer,product,mask,steppers,scanner (s),barc on old
      A,,gate,P1,,,,
      B,3,gate,P1,R9,old-1,20,skip
      C,4,M1.5,P7,,,,
      D,5,,,,,,
      """;

  private final Cell cell = new Cell();

  @Test
  void aLayerHasWhatItsKeysSay() {
    Route route = new Route(Map.of("scanner", new Distribution.Fixed(14_000)), Set.of(), Map.of());

    assertThat(cell.layers(INLINE + Cell.SUPPLY).get(0))
        .isEqualTo(
            new Layer(
                "gate",
                "P1",
                40,
                route,
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty(),
                Set.of(2, 3),
                true,
                Optional.of(new LotMix.Wafers(7))));
  }

  @Test
  void aTableSaysWhatTheSameEntriesSay() {
    assertThat(cell.table(TABLE)).isEqualTo(cell.layers(INLINE + Cell.SUPPLY).subList(0, 3));
  }

  @Test
  void stepsOfDemandAreSortedAndNameOneProductEach() {
    assertThat(cell.read(INLINE + Cell.SUPPLY + DEMAND).demand().generator().orElseThrow().steps())
        .containsExactly(
            new DemandStep(Millis.DAY, 0, Optional.empty(), Optional.of("gate")),
            new DemandStep(2 * Millis.DAY, 1.3, Optional.of("P1"), Optional.empty()),
            new DemandStep(2 * Millis.DAY, 1.3, Optional.of("P2"), Optional.empty()));
  }

  @Test
  void lotsAWeekAddUpUnlessASupplyIsGiven() {
    String keys = "layers: [{name: a, per-week: 100}, {name: b, per-week: 236}]";

    assertThat(cell.read(keys).lotsPerHour()).contains(2.0);
    assertThat(cell.read(keys, "lots.per-week=84").lotsPerHour()).contains(0.5);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aScenarioIsWrittenAndReadBackWhole(boolean asTable, boolean listed) {
    String lots = listed ? "~lots: {file: lots.csv}" : Cell.SUPPLY + DEMAND;
    Scenario inline =
        cell.with("lots.csv", LIST).read(INLINE + lots, "steppers.new.available-from=90 d");
    Layers layers = new Layers(inline.supply().layers().all(), asTable);
    Supply supply =
        listed
            ? new Supply.Listed(Fabs.tickets(inline), layers)
            : new Supply.PerHour(1, withLayers(inline.demand().generator().orElseThrow(), layers));
    Scenario scenario = inline.copy().supply(supply).build();

    assertThat(new ScenarioText.Writer().of(scenario).read()).isEqualTo(scenario);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers.gate.share=9    | 9 9 0
          layers.P2/gate.share=9 | 40 9 0
          layers.M1.5.share=9    | 40 0.5 9
          layers.0.share=9       | 9 0.5 0
          layers.*.share=9       | 9 9 9
          """)
  void anOptionReachesLayersByNameInAListAndInATable(String setting, String shares) {
    List<Double> expected = Stream.of(shares.split(" ")).map(Double::valueOf).toList();

    assertThat(cell.table(TABLE, setting)).map(Layer::share).isEqualTo(expected);
    assertThat(cell.layers(INLINE + Cell.SUPPLY, setting).subList(0, 3))
        .map(Layer::share)
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"steppers.*.load=2, 2, 2", "steppers.old.load=2, 2, 0", "steppers.LT03.load=2, 0, 2"})
  void anOptionReachesToolsByName(String setting, int ofOld, int ofNew) {
    assertThat(cell.read(Cell.SUPPLY, setting))
        .isEqualTo(cell.read(Cell.SUPPLY, "steppers.0.load=" + ofOld, "steppers.1.load=" + ofNew));
  }

  @Test
  void aListedLotTakesFromItsLayerWhatItsRowLeavesEmpty() {
    Scenario scenario = cell.with("lots.csv", LIST).read(INLINE + "lots: {file: lots.csv}");
    List<LotTicket> lots = Fabs.tickets(scenario);
    Tool old = scenario.fleet().tools().get(0);

    assertThat(lots).map(LotTicket::wafers).containsExactly(7, 3, 4, 5);
    assertThat(lots)
        .map(LotTicket::steppers)
        .containsExactly(Set.of(2, 3), Set.of(1), Set.of(), Set.of());
    assertThat(lots.subList(0, 2))
        .map(LotTicket::mask)
        .containsExactly(Mask.named("P1/gate"), Mask.named("R9"));
    assertThat(lots)
        .map(lot -> lot.layer().map(Layer::label).orElse(""))
        .containsExactly("P1/gate", "P1/gate", "P7/M1.5", "");
    assertThat(lots).map(lot -> secondsAt(lot, old, 0)).containsExactly("60", "skip", "26", "60");
    assertThat(lots).map(lot -> secondsAt(lot, old, 1)).containsExactly("14", "20", "60", "60");
  }

  @Test
  void aPlanMayNameItsSteppers() {
    ScenarioFile file =
        cell.with("lots.csv", "lot,wafers~A,1~B,1~C,1").open("lots: {file: lots.csv}");
    InputFile plan = InputFile.ofText("plan.csv", "stepper,lot\nOLD-2,A\nnew,B\n1,C\n");
    InputFile vague = InputFile.ofText("plan.csv", "stepper,lot\nLT03,A\nold,B\n1,C\n");

    assertThat(Fabs.describe(file.plan(plan, false, cell.notices::add).plan()).split(" "))
        .containsExactlyInAnyOrder("2:A", "3:B", "1:C");
    assertThatThrownBy(() -> file.plan(vague, false, cell.notices::add))
        .hasMessageContainingAll("plan.csv:3", "that kind has 2 steppers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1,a,1~P1,b,2~,Total,3",
        "P1,a,1~P1,b,2~Total,2,3",
        "P1,a,1~P1,b,2~,,3",
        "P1,a,1~P1,b,2~,Average,1.5",
        "Grand Total,,3~P1,a,1~P1,b,2",
        "P1,a,1~P1 Total,,1~P2,b,2~,,2~,,3"
      })
  void aRowThatSumsUpOthersIsNoLayer(String rows) {
    assertThat(cell.table("product,layer,lots per week~" + rows))
        .map(Layer::name)
        .containsExactly("a", "b");
    assertThat(cell.notices).singleElement().asString().contains("skipped as a totals row");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"name,share~a,2", "Layer name,share~a,2", "Layer name,Layer,share~gate,a,2"})
  void aLayersNameMayHaveAnotherHeading(String rows) {
    assertThat(cell.table(rows)).map(Layer::name).containsExactly("a");
  }

  @Test
  void aChosenColumnNeedsToBeInOnlyOneOfTheTables() {
    cell.with("mix.csv", "Step,Mix,Time~a,3,2").with("lots.csv", "lot,Menge,layer~A,4,a");
    String keys =
        "layers: mix.csv~lots: {file: lots.csv}~tables: {columns: {layer: Step, scanner: Time,"
            + " wafers: Menge}}";

    Scenario scenario = cell.read(keys);

    LotTicket lot = Fabs.tickets(scenario).get(0);
    assertThat(lot.wafers()).isEqualTo(4);
    assertThat(secondsAt(lot, scenario.fleet().tools().get(0), 1)).isEqualTo("120");
    assertThatThrownBy(() -> cell.read(keys, "tables.columns.share=Mixx"))
        .hasMessageContaining("mix.csv:1 has only the headings");
  }

  @Test
  void oneWorkbookMayHoldTheLotsAndThenTheLayers(@TempDir Path folder) throws IOException {
    List<List<Object>> lots =
        List.of(List.of("Lot", "Qty", "Layer"), List.of("A", 1, "gate"), List.of("B", 1, "gate"));
    List<List<Object>> layers =
        List.of(List.of("Layer", "Share"), List.of("gate", 3), List.of("via", 1));
    Files.write(folder.resolve("cell.xlsx"), Workbooks.ofSheets(List.of(lots, layers)));

    Study study =
        Study.load(
            Fabs.write(
                folder, "fab.yaml", Cell.TOOLS + "layers: cell.xlsx\nlots: {file: cell.xlsx}"));

    assertThat(study.scenario().supply().layers().all())
        .map(Layer::share)
        .containsExactly(3.0, 1.0);
    assertThat(Fabs.tickets(study.scenario())).hasSize(2);
    assertThat(study.warnings()).isEmpty();
  }

  private static LotMix withLayers(LotMix mix, Layers layers) {
    return mix.with(layers, mix.steps());
  }

  private static String secondsAt(LotTicket lot, Tool tool, int stage) {
    return lot.timeAt(tool, tool.stages().get(stage))
        .map(time -> String.valueOf(Math.round(time.trueMean() / Millis.SECOND)))
        .orElse("skip");
  }
}
