package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** The user's work outlasts a reload, a zip, other tabs and a browser that keeps nothing. */
@Slow
class PageWorkTest extends OnServedPage {
  private static final String CELL =
      """
      name: cell
      steppers: [{stages: [{name: expose, time: 1}]}]
      layers: tables/mix.csv
      lots: {per-hour: 20, wafers: 2}
      dispatch: fifo
      shifts: {count: 4}
      replications: 2
      """;
  private static final String MIX = "layer,expose\ngate,1\nvia,0.5\n";

  @Test
  void oneZipHoldsAllTheWorkOpensAgainAndRepeatsItsFigures() throws IOException {
    browser.drop(Fabs.write(folder, "cell.yaml", CELL), Fabs.write(folder, "mix.csv", MIX));
    awaitText("#layers-words", "2 layers");
    wafersPerHour();
    use("#pin").click();
    use("#pin-0-name").sendKeys("Today");
    use("#size-ports-ports").sendKeys("1..2");
    study("size-ports");
    String advice = browser.inReport("#answer strong");
    type("steppers.0.ports", "1");
    awaitText("#understood", "1 port");
    wafersPerHour();
    String answer = textOf("#estimate-answer");
    String yaml = yaml();
    use("#save-work").click();
    Path zip = downloaded("cell-work.zip");

    List<String> answers = answersOfCommandsIn(zip);
    assertThat(answers).hasSize(3);
    assertThat(answers.get(0)).contains("1 port", answer);
    assertThat(answers.get(1)).contains("4 ports");
    assertThat(answers.get(2)).contains(advice);

    browser.ask("sessionStorage.clear()");
    browser.open(address(), folder);
    awaitText("#title", "my-cell.yaml");
    browser.drop(zip);
    awaitText("#layers-words", "2 layers");
    assertThat(yaml()).isEqualTo(yaml);
    assertThat(use("#pin-0-name").getDomProperty("value")).isEqualTo("Today");
    assertThat(use("#size-ports-ports").getDomProperty("value")).isEqualTo("1..2");
    goTo("reports");
    awaitText("#command", "size-ports");
    assertThat(browser.inReport("#answer strong")).isEqualTo(advice);
  }

  @Test
  void aDamagedZipReplacesNothing() {
    browser.drop(Fabs.write(folder, "work.zip", "PK, and then nothing"));

    awaitText("#said", "work.zip is no work that this page saved");
    assertThat(browser.find("#undo").isEnabled()).isFalse();
  }

  @Test
  void reportsStayInAListOverAReloadAndSayWhenTheirScenarioHasChanged() {
    type("replications", "2");
    study("run");
    type("steppers.0.count", "3");
    study("replay");
    browser.reload();
    awaitReading();

    use("#report-1-open").click();
    awaitText("#command", "stepsim run");
    assertThat(browser.inReport(".subject")).startsWith("2 steppers");
    use("#open-asked").click();
    awaitText("#understood", "2 steppers");
    assertThat(browser.find("#result-outdated").isDisplayed()).isFalse();
  }

  @Test
  void aNewTabHasTheReportsOfAllOthers() {
    type("replications", "2");
    awaitReading();
    String first = browser.openTab(address());
    study("run");
    browser.closeTabAndGoTo(first);
    study("replay");

    browser.openTab(address());
    awaitText("#report-count", "(2)");
    browser.closeTabAndGoTo(first);
  }

  @Test
  void withThreeTabsOnALongScenarioAnEditIsStillRead() {
    type("replications", "100000");
    List<String> left = new ArrayList<>();
    for (int tab = 1; tab <= 3; tab++) {
      awaitReading();
      use("#run-start").click();
      awaitText("#doing", tab == 1 ? "Simulating" : "Waiting for a study in another tab");
      left.add(0, browser.openTab(address()));
    }

    awaitReading();
    type("steppers.0.count", "5");
    awaitText("#understood", "5 steppers");
    left.forEach(browser::closeTabAndGoTo);
    awaitText("#doing", "Simulating");
  }

  @Test
  void servedFilesThatAreNotEditedTakeNoMoreRoomWithEachVersion() throws IOException {
    Files.createDirectory(folder.resolve("tables"));
    Fabs.write(folder, "tables/mix.csv", MIX);
    for (int seed = 1; seed <= 3; seed++) {
      serve(Fabs.write(folder, "cell.yaml", CELL + "seed: " + seed));
    }

    browser.ask(
        "void (indexedDB.open('stepsim').onsuccess = ({target}) =>"
            + " target.result.transaction('files').objectStore('files').count().onsuccess ="
            + " (counted) => window.files = counted.target.result)");
    browser.await("window.files");
    assertThat(browser.ask("[window.files, localStorage.length]")).hasToString("[1,0]");
  }

  @Test
  void withSiteDataBlockedThePageWorksAndSaysThatItKeepsNothing() {
    Browser usual = browser;
    try (Browser blocking = Browser.startBlockingSiteData().orElseThrow()) {
      browser = blocking;
      blocking.open(address(), folder);
      awaitText("#said", "cannot keep your work");
      type("replications", "2");
      study("run");
      assertThat(blocking.inReport("#answer")).contains("wafers an hour");
    } finally {
      browser = usual;
    }
  }

  /** Unpacks the zip, and runs each of its commands in the folder that is named above it. */
  private List<String> answersOfCommandsIn(Path zip) throws IOException {
    Path unpacked = folder.resolve("unpacked");
    try (FileSystem files = FileSystems.newFileSystem(zip);
        Stream<Path> all = Files.walk(files.getPath("/"))) {
      for (Path entry : all.toList()) {
        Files.copy(entry, unpacked.resolve(entry.toString().substring(1)));
      }
    }
    Pattern command = Pattern.compile("(?:this folder|[Ii]n (\\S+/)):\nstepsim (\\S+) (\\S+)(.*)");
    return command
        .matcher(Files.readString(unpacked.resolve("commands.txt")))
        .results()
        .map(
            found -> {
              Path place = unpacked.resolve(Objects.requireNonNullElse(found.group(1), ""));
              Stream<Object> first =
                  Stream.of(
                      found.group(2),
                      place.resolve(found.group(3)),
                      "--out",
                      folder.resolve("out"));
              Stream<String> options =
                  Stream.of(found.group(4).split(" ")).filter(word -> !word.isEmpty());
              return Stepsim.call(Stream.concat(first, options).toArray()).words();
            })
        .toList();
  }
}
