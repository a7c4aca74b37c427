package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputException;
import stepsim.input.Limits;

/** Bad layers, names and steps of demand are refused or pointed out, with their file and line. */
class LayerFaultsTest {
  private final Cell cell = new Cell();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: b, times: {scaner: 1}}              | no tool has such a stage. The nearest name is "scanner"
          {name: b, skips: [coat]}                   | no tool has such a stage
          {name: b, times-on: {new: {barc: 1}}}      | the kind "new" has no such stage
          {name: b, times-on: {olt: {barc: 1}}}      | no kind of tool is called that. The nearest name is "old"
          {name: b, steppers: [LT04]}                | no kind of tool has that name. The nearest name is "LT03"
          {name: b, steppers: [4]}                   | last stepper is number 3
          {name: b, steppers: []}                    | no qualified stepper
          {name: b, skips: scanner}                  | that is the aligner
          {name: b, times: {scanner: skip}}          | that is the aligner
          {name: b, times-on: {new: {scanner: skip}}} | that is the aligner
          {name: b, times: {scanner: -1}}            | cannot be negative
          {name: b, share: -1}                       | layers.b.share is -1
          {name: b, share: 1, per-week: 1}           | both share and per-week
          {name: b, mask: m, masks: 2}               | both mask and masks
          {name: b, wafers: 1001}                    | from 1 to 1,000
          {name: a}                                  | duplicate of the one at fab.yaml:5
          {share: 2}                                 | needs the key "name"
          """)
  void aBadLayerIsRefusedAtItsLine(String layer, String words) {
    assertRefused(
        () -> cell.read("layers:~  - {name: a}~  - " + layer + Cell.SUPPLY), "fab.yaml:6: ", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers: [{name: a, share: 0}, {name: b, share: 0}] | the shares of all layers are 0
          layers: [{name: a, per-week: 1}, {name: b}]        | layers.b has no per-week
          layers:                                            | a list of layers, or the path of a table
          demand: [{level: 110%, product: P1}]               | the scenario has no products
          demand: [{from: 2026-01-01, level: 110%}]          | nothing says on which date time starts
          demand: [{from: 1 d}]                              | needs the key "level"
          demand: 120                                        | Write it with a percent sign
          """)
  void badKeysAreRefusedAtTheirLine(String keys, String words) {
    assertRefused(() -> cell.read(keys + Cell.SUPPLY), "fab.yaml:4: ", words);
  }

  @Test
  void aStepOfDemandMustNameALayerThatItsProductHas() {
    String keys = "layers: [{name: gate, product: P1}, {name: via, product: P2}]" + Cell.SUPPLY;

    assertRefused(
        () -> cell.read(keys + "~demand: [{level: 1, layer: gaet}]"),
        "fab.yaml:6: ",
        "The nearest name is \"gate\"");
    assertRefused(
        () -> cell.read(keys + "~demand: [{level: 1, product: P1, layer: via}]"),
        "fab.yaml:6: ",
        "has no layer \"via\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layer,steppers~a,old~b,LT04    | 3 | The nearest name is "LT03"
          layer,skips~a,barc~b,coat      | 3 | no tool has such a stage
          layer,scanner~a,1~b,skip       | 3 | that is the aligner
          layer,scanner~a,1~b,fast       | 3 | the scanner time of layer "b" is "fast"
          layer,share~a,1~b,             | 3 | Write 0 for a layer that does not run
          layer,share~a,1~b,2~,7         | 4 | the layer is empty
          layer,share~a,0~b,0            | 1 | the shares of all layers are 0
          layer,share~a,1~a,2            | 3 | duplicate of the one at mix.csv:2
          layer,product~a,P1~b,#REF!     | 3 | a spreadsheet's error
          layer,dedicated~a,yes~b,maybe  | 3 | true or false
          layer,share                    | 1 | there are no layers below this header
          step,share~a,1                 | 1 | there is no "layer" column
          """)
  void aBadRowOfATableIsRefusedAtItsLine(String rows, int line, String words) {
    assertRefused(() -> cell.table(rows), "mix.csv:" + line + ": ", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,1,gaet,P1,,    | no such layer. The nearest name is "gate"
          A,1,gate,P3,,    | must be of one of its products
          A,1,gate,,,      | must be of one of its products
          A,1,gate,P1,LT4, | The nearest name is "LT03"
          A,1,gate,P1,,skip | that is the aligner
          """)
  void aBadRowOfALotListIsRefusedAtItsLine(String row, String words) {
    cell.with("lots.csv", "lot,wafers,layer,product,steppers,scanner~" + row);
    String keys =
        "layers: [{name: gate, product: P1}, {name: gate, product: P2}]~lots: {file: lots.csv}";

    assertRefused(() -> cell.read(keys), "lots.csv:2: ", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers.gaet.share=2       | The nearest name is "gate"
          layers.gate.share=2       | Give every layer a per-week
          steppers.1.names=[old-2]  | which already means stepper 2
          steppers.old-1.ports=2    | has no entry "old-1"
          """)
  void aBadOptionIsRefused(String setting, String words) {
    String keys = "layers: [{name: gate, per-week: 5}, {name: via, per-week: 7}]";
    String origin = setting.contains("names") ? "fab.yaml:3: " : "--set " + setting;

    assertRefused(() -> cell.read(keys, setting), origin, words);
  }

  @Test
  void aTableMayHaveAsManyLayersAsTheLimitAndNoMore() {
    String rows = "layer" + repeated(Limits.LAYERS, index -> "~L" + index);

    assertThat(cell.table(rows)).hasSize(20_000);
    assertRefused(
        () -> new Cell().table(rows + "~more"), "mix.csv:20002: ", "the limit of 20,000 layers");
  }

  @Test
  void aScenarioMayHaveAsManyStepsOfDemandAsTheLimitAndNoMore() {
    String keys =
        Cell.SUPPLY
            + "~demand:"
            + repeated(Limits.DEMAND_STEPS, index -> "~- {level: 1, from: " + index + "}");

    assertThat(cell.read(keys).demand().generator().orElseThrow().steps()).hasSize(10_000);
    assertRefused(() -> cell.read(keys + "~- {level: 2}"), "fab.yaml:", "from 1 to 10000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: a, wafers: 3}                         | lots.yield=50%           | lots.yield has no effect, since every layer
          {name: a, yield: 50%}                        | lots.wafers=3            | lots.wafers has no effect
          {name: a, mask: m}                           | lots.masks=5             | lots.masks has no effect
          {name: a, steppers: new}                     | lots.qualified={share: 1, steppers: old} | lots.qualified has no effect
          {name: a, masks: each}                       | masks.copies=1           | a mask of its own. Give the layers a mask
          {name: a, masks: each}                       | dispatch=same-mask       | no lots share a mask
          {name: a}                                    | steppers.0.track-setup=5 | names a family. Give the layers a setup
          {name: a}                                    | dispatch=same-setup      | no lot names a set-up family
          {name: a, setup: krf}                        | seed=1                   | none has a track-setup
          {name: a, skips: barc, times: {barc: 2}}     | seed=1                   | its time for that stage has no effect
          {name: a, times: {barc: 2}}                  | steppers.0.stages.barc.time=3 | Change the layers' times instead
          {name: a, share: 40}, {name: b, share: 60}   | layers.a.share=50%       | 40% counts as 0.4
          {name: a}                                    | demand=[{level: 2}, {level: 3}] | demand[0] is replaced by demand[1]
          {name: a}                                    | demand={from: 90 d, level: 2} | the last shift ends before that
          """)
  void whatHasNoEffectIsPointedOut(String layers, String setting, String words) {
    cell.read("layers: [" + layers + "]" + Cell.SUPPLY, setting);

    assertThat(cell.notices).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "masks.copies=1",
        "dispatch=same-mask",
        "dispatch=same-setup",
        "lots.yield=50%",
        "lots.masks=4",
        "layers.*.share=120%"
      })
  void whatLayersGiveAnEffectBringsNoWarning(String setting) {
    cell.read(
        "layers: [{name: a, setup: krf, wafers: 3, mask: m}, {name: b}]" + Cell.SUPPLY,
        "steppers.0.track-setup=5",
        setting);

    assertThat(cell.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          product,layer~P1,a~,b~P2,c~,d         | mix.csv:3: this layer has no product
          product,layer~P1,a~p1,b               | mix.csv:3: the product "p1" is written a little differently
          layer,mask~a,7~b,7.0                  | mix.csv:3: the mask "7.0" is written a little differently
          layer,share~a,1~b,2~c,4~All,7         | mix.csv:5: read as a layer, though
          layer,scanner on LT03~a,1             | mix.csv:1: ignored columns: "scanner on LT03"
          """)
  void whatATableMayNotMeanIsPointedOut(String rows, String words) {
    cell.table(rows);

    assertThat(cell.notices).singleElement().asString().startsWith(words);
  }

  private static String repeated(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  private static void assertRefused(Runnable reading, String origin, String words) {
    assertThatThrownBy(reading::run)
        .isInstanceOfSatisfying(
            InputException.class,
            refusal ->
                assertThat(refusal.problems())
                    .singleElement()
                    .asString()
                    .startsWith(origin)
                    .contains(words));
  }
}
