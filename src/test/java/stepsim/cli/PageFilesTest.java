package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** No file that is dropped on the page is ignored or replaced without a word. */
@Slow
class PageFilesTest extends OnServedPage {
  private static final Path PAPER = Path.of("scenarios", "paper-example");

  @Test
  void aPlanThatComesWithItsScenarioIsWhatValidateChecks() {
    browser.drop(
        PAPER.resolve("scenario.yaml"), PAPER.resolve("lots.csv"), PAPER.resolve("claimed.csv"));
    awaitText("#plan-name", "claimed.csv");
    browser.reload();
    awaitText("#plan-name", "claimed.csv");

    awaitText("#plan-words", "a plan for 5 lots, with its own times for 5");
    awaitText("[data-study=validate]", "This does not check claimed.csv");
    study("claims");
    assertThat(browser.inReport("#answer"))
        .contains("(fail)", "lot \"E\"", "takes the ports to be unlimited");
    assertThat(browser.inReport("#details")).containsPattern("E 1 88.0 92.0 \\+4.55% fail");
  }

  @Test
  void filesOfWhichOneWouldBeSetAsideAreAllRefused() {
    browser.drop(list("a.csv", 1), list("b.csv", 2));
    awaitText("#said", "a.csv and b.csv are each taken for a lot list");

    assertThat(textOf("#list-name")).isEqualTo("none");
  }

  @Test
  void aLogAndAListThatComeTogetherEachGetTheirPlace() {
    browser.drop(list("a.csv", 1), Path.of("scenarios/logs/wafer-history.csv"));

    awaitText("#list-words", "1 lot with 5 wafers");
    awaitText("#log-words", "a wafer history");
    use("#log-remove").click();
    awaitText("#log-name", "none");
    assertThat(textOf("#list-name")).isEqualTo("a.csv");
  }

  @Test
  void theRealHeadingsOfAGermanListAreOfferedAndThePicksGoWithTheList() {
    browser.drop(Path.of("src/test/resources/page/german-list.xlsx"));
    awaitText("#list", "pick “Lot” and “Wafers”");
    assertThat(browser.texts("#list tbody tr:first-child td"))
        .startsWith("Los", "Produkt", "Menge");
    assertThat(textOf("#problems")).contains("\"Los\"").doesNotContain("--column", "WIP report");

    pick("#list-column-0", "Lot");
    awaitText("#list", "pick “Wafers”");
    pick("#list-column-2", "Wafers");
    awaitText("#list-words", "What was read");
    assertThat(yaml()).contains("lot: Los", "wafers: Menge");

    browser.drop(list("b.csv", 2));
    awaitText("#list-words", "2 lots");
    assertThat(yaml()).doesNotContain("Menge");
  }

  @Test
  void aLogWithUnknownHeadingsIsFittedOnceItsColumnsArePicked() throws IOException {
    String rows = Files.readString(Path.of("scenarios/logs/wafer-history.csv"));
    browser.drop(
        Fabs.write(folder, "log.csv", rows.replaceFirst(".*", "Los,Scheibe,Kammer,Rein,Raus")));
    awaitText("#list-name", "log.csv");
    pick("#list-kind", "It is a tool's log");
    awaitText("#log", "This is not a whole log yet");

    List<String> fields =
        List.of("Lot", "Wafer or slot", "Chamber or module", "Time in", "Time out");
    for (int column = 0; column < fields.size(); column++) {
      pick("#log-column-" + column, fields.get(column));
      browser.await("document.querySelector('#log-column-" + column + ":not(.unused)')");
    }
    study("calibrate");
    assertThat(browser.inReport("#answer")).contains("(pass)");

    study("against");
    assertThat(textOf("#command")).contains("--against log.yaml", "--column in=Rein");
  }

  @Test
  void aBadFileReplacesNoListAndAGoodOneSaysThatItDoes() {
    browser.drop(list("a.csv", 1));
    awaitText("#understood", "a list of 1 lot");

    browser.drop(Fabs.write(folder, "minutes.pdf", "%PDF-1.7\n1 0 obj\n"));
    awaitText("#said", "a.csv stays");
    assertThat(textOf("#list-name")).isEqualTo("a.csv");

    browser.drop(list("b.csv", 2));
    awaitText("#understood", "a list of 2 lots");
    awaitText("#said", "b.csv replaces the earlier a.csv");
  }

  @Test
  void theFieldsThatAListReplacesAreOffWhileItIsThere() {
    browser.drop(list("a.csv", 1));
    awaitText("[data-key=lots]", "a.csv sets this");
    assertThat(field("shifts.count").isEnabled()).isFalse();
    assertThat(field("lots.per-hour").isEnabled()).isFalse();

    use("#list-remove").click();

    browser.await("!document.getElementById('key-lots.per-hour').disabled");
  }

  @Test
  void aListThatTheBrowserHasLostIsSaidToBeGone() {
    browser.drop(list("a.csv", 1));
    awaitText("#understood", "a list of 1 lot");
    browser.ask(
        "void (indexedDB.open('stepsim').onsuccess = ({target}) =>"
            + " target.result.transaction('files',"
            + " 'readwrite').objectStore('files').clear().onsuccess = () => window.isCleared ="
            + " true)");
    browser.await("window.isCleared");

    browser.reload();

    browser.await("document.getElementById('gone')?.hidden === false");
    assertThat(textOf("#gone")).contains("no longer has your lot list");

    wafersPerHour();
    browser.drop(list("a.csv", 1));
    awaitText("#estimate-answer", "the list is done");
  }

  private Path list(String name, int lots) {
    return Fabs.write(
        folder,
        name,
        IntStream.range(0, lots)
            .mapToObj(lot -> "L" + lot + ",5\n")
            .collect(Collectors.joining("", "lot,wafers\n", "")));
  }
}
