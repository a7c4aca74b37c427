package stepsim.analysis.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioText;
import stepsim.testing.Fabs;

class ScenarioWordsTest {
  private static final String TOOLS =
      "steppers: [{name: old, count: 2, stages: [{name: scanner, time: 1}]}]\n";
  private static final String CELL =
      TOOLS
          + """
          layers:
            - {name: gate, product: P1, per-week: 40, dedicated: true}
            - {name: gate, product: P2, per-week: 20}
            - {name: metal, product: P1, per-week: 100}
          shifts: {count: 400}
          """;

  @Test
  void itTellsOfLayersProductsAndDedication() {
    assertThat(subject(CELL))
        .endsWith(
            ": 2 steppers with 4 ports; 160 lots a week, 25 wafers each, in 3 layers of 2 products,"
                + " 1 with dedication");
  }

  /** With 5 wafers in 100 of the 160 lots, a lot has 2,000 / 160 = 12.5 wafers on average. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lots.per-week=1680 | ; 1,680 lots a week,",
        "lots.per-week=0.25 | ; 0.25 lots a week,",
        "lots.per-week=100000 | ; 100,000 lots a week,",
        "lots.per-hour=10 | ; 10 lots an hour,",
        "layers.metal.wafers=5 | a week, 12.5 wafers on average, in",
        "layers.*.yield=70% | a week at 70% yield, in",
        "steppers.old.available-from=90 d | 4 ports, of which 2 arrive at day 90;"
      })
  void itUsesTheScenariosOwnTerms(String setting, String words) {
    assertThat(subject(CELL, setting)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "130% | demand at 130%",
        "[{from: 60 d, level: 130%, product: [P1, P2]}] | demand at 130% for P1 and P2 from day 60",
        "[{level: 50%, product: P1, layer: gate}] | demand at 50% for P1/gate",
        "[{from: 60 d, level: 1.1}, {from: 90 d, level: 2}] | demand in 2 steps, the last from day"
            + " 90"
      })
  void itTellsOfTheDemand(String demand, String words) {
    assertThat(subject(CELL, "demand=" + demand)).endsWith("dedication; " + words);
  }

  @Test
  void aListCountsTheLayersOfItsLots() {
    String lots = "lot,wafers,layer\nA,5,gate\nB,5,gate\nC,5,metal\n";

    assertThat(ScenarioWords.subject(Fabs.withLots(TOOLS, lots)))
        .endsWith("; a list of 3 lots, in 2 layers");
  }

  @Test
  void aSavedScenarioKeepsItsLotsAWeek() {
    Scenario saved = new ScenarioText.Writer().of(Fabs.scenario(CELL)).read();

    assertThat(ScenarioWords.subject(saved)).contains("; 160 lots a week,");
  }

  private static String subject(String yaml, String... settings) {
    return ScenarioWords.subject(Fabs.scenario(yaml, settings));
  }
}
