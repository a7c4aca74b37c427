package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.scenario.yaml.YamlJson;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Stages, layers, demand and options are grids that take cells from a spreadsheet. */
@Slow
class PageGridsTest extends OnServedPage {

  @Test
  void aTableWithHeadingsReplacesTheStagesAndItsUnitGoesToTheNumbers() {
    browser.paste(
        "Step\tProcess time (s)\tChambers\tAligner\tOwner\r\n"
            + "prime\t45\t2\t\tKim\r\n"
            + "scanner\t\"31\"\t1\tx\tLee\r\n",
        field("steppers.0.stages.1.chambers"));
    pick("#pasted-column-0", "Name");
    use("#take-pasted").click();
    awaitText("#said", "Undo goes back");

    assertThat(textOf("#said"))
        .contains("“Process time (s)” as Time per wafer", "Not used", "“Owner”");
    assertThat(valuesAt("/steppers/0/stages"))
        .isEqualTo(
            values(
                "[{name: prime, time: 45 s, chambers: 2}, {name: scanner, time: 31 s, mask: true,"
                    + " chambers: 1}]"));
    use("#undo").click();
    assertThat(yaml()).contains("name: develop").doesNotContain("prime");
  }

  @Test
  void cellsWithoutHeadingsFillRightAndDownAndSayWhatFoundNoRoom() {
    paste("0\t100%\t\t\tplan A\n7 d\t120%\t\t\tplan B", "demand.0.from");

    assertThat(valuesAt("/demand"))
        .isEqualTo(values("[{from: 0, level: 100%}, {from: 7 d, level: 120%}]"));
    assertThat(textOf("#said")).contains("1 of your columns");
  }

  @Test
  void pastedLayersBringTheirOwnLotsAWeekInPlaceOfTheSupply() {
    paste("Layer\tLots per week\tscanner (s)\ngate\t100\t20\nvia\t68\t25", "layers.0.name");

    awaitText("#understood", "168 lots a week");
    assertThat(valuesAt("/layers/1"))
        .isEqualTo(values("{name: via, per-week: 68, times: {scanner: 25 s}}"));
    assertThat(textOf("#said")).contains("in place of the earlier supply");
  }

  @Test
  void pastedOptionsNameWhatTheyChangeByItsLabel() {
    paste("dock\tports\t5\t300\ncoater\tChambers of coat\t5\t700", "options.0.name");

    assertThat(valuesAt("/options"))
        .isEqualTo(
            values(
                "[{name: dock, set: {steppers.0.ports: 5}, price: 300}, {name: coater, set:"
                    + " {steppers.0.stages.coat.chambers: 5}, price: 700}]"));
  }

  @Test
  void aTableOfLayersCanBeTakenIntoTheGridWithTheSameFigures() {
    browser.drop(
        Fabs.write(
            folder, "mix.csv", "layer;lots per week;scanner (s)\ngate;100;20,5\nvia;68;25\n"));
    awaitText("#understood", "168 lots a week");
    double fromTable = wafersPerHour();

    use("#edit-layers").click();
    awaitText("#layers-name", "none");

    assertThat(field("layers.0.times.scanner").getDomProperty("value")).isEqualTo("20.5 s");
    assertThat(wafersPerHour()).isEqualTo(fromTable);
  }

  @Test
  void aColumnThatIsPickedForTheAlignerStaysWithItUnderANewName() {
    browser.drop(Fabs.write(folder, "mix.csv", "layer,Belichtung (s),Lack (s)\ngate,20,50\n"));
    pick("#layers-column-1", "Time at the aligner");
    awaitText("#layers-details", "time at scanner");
    pick("#layers-column-2", "Time at coat");
    awaitText("#layers-details", "time at coat");

    type("steppers.0.stages.1.name", "expose");
    type("steppers.0.stages.0.name", "resist");
    awaitText("#problems", "a column is read as “coat time”, but the cell has no such stage");
    use("#problems button").click();

    awaitText("#layers-details", "time at expose");
    assertThat(textOf("#layers-details")).contains("20 s").doesNotContain("50 s");
  }

  @Test
  void theTickOfTheAlignerMovesToTheStageThatIsTicked() {
    field("steppers.0.stages.2.mask").click();

    assertThat(valuesAt("/steppers/0/stages").findParents("mask"))
        .containsExactly(values("{name: develop, chambers: 4, time: 75 s, mask: true}"));
  }

  @Test
  void anEmptyCellKeepsItsRowAndNamesThatLookLikeHeadingsStayNames() {
    paste("10\n\n30", "steppers.0.stages.0.chambers");
    assertThat(valuesAt("/steppers/0/stages/2/chambers").asText()).isEqualTo("30");

    paste("Stage 1\nStage 2", "steppers.0.stages.0.name");
    assertThat(valuesAt("/steppers/0/stages").findValuesAsText("name"))
        .containsExactly("Stage 1", "Stage 2", "develop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time_s", "Time in s", "Time (s) per wafer"})
  void aUnitCountsWhereverItStandsInAHeading(String heading) {
    paste("Name\t" + heading + "\ncoat\t45", "steppers.0.stages.0.name");

    assertThat(valuesAt("/steppers/0/stages/0/time").asText()).isEqualTo("45 s");
  }

  private static void paste(String cells, String key) {
    browser.ask("document.getElementById('said').replaceChildren()");
    browser.paste(cells, field(key));
    awaitText("#said", "Undo goes back");
  }

  private static JsonNode valuesAt(String pointer) {
    return YamlJson.read(yaml()).orElseThrow().at(pointer);
  }

  private static JsonNode values(String yaml) {
    return YamlJson.read("all: " + yaml).orElseThrow().get("all");
  }
}
