package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** An edit on the page changes what was meant, and nothing else. */
@Slow
class PageEditsTest extends OnServedPage {
  private static final String CELL =
      """
      name: cell
      steppers:
        - count: 1
          # counted on the floor
          ports: 4  # two front, two side
          stages:
            - {name: expose, time: {uniform: [0.75, 1.65]}, mask: true}
      lots: {per-hour: 50, wafers: 1}
      shifts: {count: 2}
      replications: 2
      """;

  @BeforeEach
  void openTheCell() {
    browser.drop(Fabs.write(folder, "cell.yaml", CELL));
    awaitText("#understood", "cell: ");
  }

  @Test
  void aValueThatIsClearedAndTypedAgainKeepsItsLineAndComments() {
    type("steppers.0.ports", Keys.BACK_SPACE.toString());
    assertThat(yaml()).doesNotContain("ports:");

    field("steppers.0.ports").sendKeys("5");

    assertThat(yaml()).isEqualTo(CELL.replace("ports: 4", "ports: 5"));
  }

  @Test
  void undoTakesBackOneEditOfTheTextAndRedoBringsItAgain() {
    use("#show-yaml").click();
    for (String line : List.of("# one", "# two")) {
      use("#yaml").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), line + "\n");
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }

    use("#undo").click();
    assertThat(yaml()).isEqualTo(CELL + "# one\n");
    use("#redo").click();
    assertThat(yaml()).isEqualTo(CELL + "# one\n# two\n");
  }

  @Test
  void aDistributionBecomesItsMeanAndAnEmptyTimeIsMarked() {
    field("steppers.0.stages.0.time-kind").sendKeys("fixed");
    assertThat(yaml()).contains("time: 1.2,");

    type("steppers.0.stages.0.time", Keys.BACK_SPACE.toString());
    awaitText("[data-key='steppers.0.stages.0.time']", "This needs a value");
  }

  @Test
  void failuresStartEmptyAndGoWhenTheirFieldsAreEmptied() {
    unfoldAll();
    field("steppers.0.failures.between-kind").sendKeys("exponential");
    awaitReading();
    assertThat(field("steppers.0.failures.between").getDomProperty("value")).isEmpty();
    type("steppers.0.failures.between", "9 h");
    type("steppers.0.failures.repair", "5");
    assertThat(yaml()).contains("exponential: 9 h");

    type("steppers.0.failures.between", Keys.BACK_SPACE.toString());
    type("steppers.0.failures.repair", Keys.BACK_SPACE.toString());

    assertThat(yaml()).isEqualTo(CELL);
  }

  @Test
  void anotherKindOfSupplyKeepsTheRate() {
    use("#supply-kind").sendKeys("at the start");

    assertThat(yaml()).contains("per-shift: 600");
  }

  @Test
  void pinsKeepTheirNamesAndTheirReference() {
    pin();
    use("#pin-0-name").sendKeys("Today");
    type("steppers.0.ports", "12");
    pin();
    awaitText("#pin-table", "Ports: 12");
    use("#pin-0-open").click();
    pin();

    assertThat(browser.find("#pin-0-name").getDomProperty("value")).isEqualTo("Today");
    use("#pin-1-refer").click();
    browser.await("document.getElementById('pin-1-name').value === 'Today'");
  }

  @Test
  void aCardUnderstandsPlainRangesAndRefusesInItsOwnWords() {
    use("#sweep-values").sendKeys("1-2", Keys.ENTER);
    awaitText("#study-said", "Pick what should take the values 1-2");
    pick("#sweep-key", "Wafers a lot");
    study("sweep");
    assertThat(textOf("#command")).contains("lots.wafers=1..2");
    pick("#sweep-key", "Mask change");
    use("#sweep-values").sendKeys(Keys.chord(Keys.CONTROL, "a"), "30 to 60 s step 30 s");
    study("sweep");
    assertThat(browser.inReport("#details")).contains("30 s", "60 s");

    use("[data-study=size-ports] [name=ports]").sendKeys("many", Keys.ENTER);
    awaitText("#study-said", "“Ports to try” many");
    assertThat(browser.find("#result").isDisplayed()).isFalse();
    use("[data-study=size-ports] [name=ports]")
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), "3 to 4", Keys.ENTER);
    awaitText("#command", "size-ports");
  }

  @Test
  void aStudyThatIsEndedByAnotherOrByAReloadSaysSo() {
    type("replications", "100000");
    use("#run-start").click();
    awaitText("#doing", "Simulating");

    use("#validate-start").sendKeys(Keys.ENTER);
    awaitText("#study-said", "was stopped, to make way");
    browser.reload();

    awaitText("#study-said", "The reload ended the study");
  }

  @Test
  void aDownloadThatWouldLackAnEditIsRefused() {
    wafersPerHour();
    stopServing();
    type("steppers.0.ports", "7");

    use("#save").click();

    awaitText("#said", "Nothing was downloaded");
    assertThat(folder.resolve("cell (1).yaml")).doesNotExist();
    assertThat(browser.complaints())
        .allMatch(complaint -> complaint.contains("ERR_CONNECTION_REFUSED"));
  }

  /** The table is drawn anew once the server has compared the pins. */
  private static void pin() {
    wafersPerHour();
    browser.ask("document.querySelector('#pin-table table')?.classList.add('old')");
    use("#pin").click();
    browser.await("document.querySelector('#pin-table table:not(.old)')");
  }

  @Test
  void commentsMoveWithTheirStageAndThePageAsksBeforeAnyAreLost() throws IOException {
    Path commented = Path.of("src/test/resources/page/commented.yaml");
    browser.drop(commented);
    awaitText("#understood", "fab12");

    field("steppers.0.stages.1-up").click();
    awaitText("#picture .place:nth-child(5)", "bake");
    String moved = yaml();
    assertThat(moved)
        .containsSubsequence(
            "due for replacement",
            "name: bake",
            "110 C",
            "resist is applied",
            "name: coat",
            "TEL ACT8");
    assertThat(moved.lines()).containsExactlyInAnyOrderElementsOf(Files.readAllLines(commented));

    unfoldAll();
    field("shifts.replan").click();
    browser.await("document.getElementById('comments').open");
    browser.press(Keys.ESCAPE);
    assertThat(yaml()).isEqualTo(moved);
    assertThat(field("shifts.replan").isSelected()).isFalse();

    field("shifts.replan").click();
    browser.await("document.getElementById('comments').open");
    use("#lose-comments").click();
    assertThat(yaml()).contains("replan: true", "TEL ACT8").doesNotContain("three days");
  }

  @Test
  void aPinBecomesAnOptionOfTheReferenceThatChooseCanBuy() {
    type("goal.load", "60%");
    pin();
    type("steppers.0.count", "2");
    type("steppers.0.ports", "12");
    pin();
    use("#pin-1-name").sendKeys("a second tool");
    use("#pin-1-option").click();
    awaitText("#said", "The scenario is the reference again");
    type("options.0.price", "500,000");

    assertThat(yaml()).startsWith(CELL).contains("steppers.0.count: 2", "steppers.0.ports: 12");
    study("choose");
    assertThat(browser.inReport("#answer")).contains("Choose a second tool, for 100,000 a year");
  }
}
