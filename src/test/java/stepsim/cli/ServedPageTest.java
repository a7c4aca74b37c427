package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import stepsim.scenario.ScenarioKeys;
import stepsim.testing.Fabs;
import stepsim.testing.Queues;
import stepsim.testing.ServerClient;
import stepsim.testing.Slow;
import stepsim.testing.Workbooks;

/** What a planner does on the page of {@code serve}. */
@Slow
class ServedPageTest extends OnServedPage {

  private static final String HOSTILE = "<img src=http://example.invalid/x onerror=alert(1)>";

  @Test
  void fewerPortsChangeTheFiguresAndPinnedDesignsArePaired() {
    openExample("The paper's");
    use("#title").click();
    openExample("A tool without");
    use("#undo").click();
    awaitText("#title", "baseline.yaml");
    double withFour = wafersPerHour();
    use("#pin").click();

    use("#ports").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    awaitText("#understood", "with 2 ports");
    double withTwo = wafersPerHour();
    use("#pin").click();

    assertThat(withTwo).isLessThan(0.9 * withFour);
    assertThat(textOf(".bottleneck .name")).isEqualTo("Ports");
    assertThat(yaml()).contains("ports: 2").startsWith("#");
    awaitText("#pin-table", "Ports: 2");
    assertThat(Double.parseDouble(textOf("#pin-table td:nth-child(2) small")))
        .isCloseTo(withTwo - withFour, within(0.2));
  }

  @Test
  void aDroppedWorkbookGivesTheLotsAndOutlastsAReloadWithEveryEdit() throws IOException {
    List<List<Object>> rows = List.of(List.of("Lot ID", "Qty"), List.of(HOSTILE, 7));
    Path book = Files.write(folder.resolve("lots.xlsx"), Workbooks.of(rows));

    browser.drop(book);
    awaitText("#understood", "a list of 1 lot");
    type("steppers.0.count", "3");
    browser.reload();

    awaitText("#understood", "3 steppers with 4 ports; a list of 1 lot");
    awaitText("#check-details", HOSTILE);
  }

  @Test
  void aDroppedLogIsFittedAndItsPortsAreSized() {
    browser.drop(Path.of("scenarios/logs/wafer-history.csv"));
    use("#log-next").click();
    awaitText("#report-list", "The model predicts");
    awaitText("#said", "The fitted scenario replaces my-cell.yaml");

    assertThat(textOf(".bottleneck .name")).isEqualTo("SCAN");
    type("steppers.0.load", "2");
    use("[data-study=size-ports] [name=ports]").sendKeys("2..5", Keys.ENTER);

    awaitText("#command", "stepsim size-ports scenario.resolved.yaml --ports 2..5");
    assertThat(browser.inReport("#answer")).containsPattern("use \\d ports");
    assertThat(yaml()).contains("load: 2", "ASSUMED");
  }

  @Test
  void anExampleThatReplacesTheWorkIsUndoneEvenAfterAReload() {
    type("steppers.0.count", "7");
    openExample("Failures");

    browser.reload();
    awaitReading();

    use("#undo").click();

    awaitText("#understood", "my cell: 7 steppers");
    assertThat(yaml()).contains("count: 7");
  }

  @Test
  void anErrorStandsAtItsFieldUntilItIsMended() {
    openExample("The paper's");
    type("steppers.0.stages.3.chambers", "two");
    awaitText(
        "[data-key='steppers.0.stages.3.chambers']",
        "Chambers is \"two\", but it must be a whole number");
    assertThat(browser.find("#estimate").getDomAttribute("data-state")).isEqualTo("none");

    use("#problems button").sendKeys(Keys.ENTER);
    browser.press(Keys.END, Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE, "3");
    awaitReading();

    assertThat(browser.texts("main .problem:not([hidden])")).isEmpty();
    assertThat(yaml()).contains("{name: coater, chambers: 3, time: 1.2}");
  }

  @Test
  void theFormTakesTheDateOfAStopAndWhatTheSchedulerKnows() {
    use("#show-yaml").click();
    use("#yaml")
        .sendKeys(
            Keys.chord(Keys.CONTROL, "a"),
            "{name: once, start: 2026-01-31 06:00, lots: {per-shift: 2}, steppers: [{stages:"
                + " [{name: x, time: 1}], maintenance: [{at: 5, time: 9}]}]}");
    awaitText("#understood", "once");
    use("#show-form").click();

    type("steppers.0.maintenance.0.at", "2026-01-30 08:00");
    awaitText("[data-key='steppers.0.maintenance.0.at']", "before the start");
    type("steppers.0.maintenance.0.at", "2026-02-01 08:00");
    unfoldAll();
    field("scheduler.knows-maintenance").sendKeys(Keys.SPACE);
    awaitReading();

    assertThat(browser.texts("main .problem:not([hidden])")).isEmpty();
    assertThat(yaml()).contains("2026-02-01 08:00", "knows-maintenance: true");
  }

  @Test
  void theFormFollowsTheYamlAndNamesStayText() {
    use("#show-yaml").click();
    use("#yaml")
        .sendKeys(
            Keys.chord(Keys.CONTROL, "a"),
            "{name: '"
                + HOSTILE
                + "', steppers: [{stages: [{name: '"
                + HOSTILE
                + "', time: 1}]}], lots: {per-shift: 2}}");
    awaitText("#picture", HOSTILE);
    use("#run-start").click();
    awaitText("#command", "stepsim run");

    assertThat(browser.inReport("h1")).isEqualTo(HOSTILE);
    assertThat(field("steppers.0.stages.0.name").getDomProperty("value")).isEqualTo(HOSTILE);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void aCancelledStudyMakesWayForTheNext() {
    type("replications", "100000");
    use("#run-start").click();
    awaitText("#doing", "Simulating");

    use("#cancel").sendKeys(Keys.ENTER);
    awaitText("#study-said", "cancelled");
    type("replications", "2");
    use("#validate-start").click();

    awaitText("#command", "stepsim validate scenario.resolved.yaml");
    assertThat(browser.inReport("#answer")).contains("tolerance");
  }

  @Test
  void theDownloadedScenarioGivesTheSameFiguresOnTheCommandLine() {
    openExample("The paper's");
    use("[aria-label='One port fewer']").click();
    use("#dispatch").sendKeys("as they come, the shortest");
    awaitText("#understood", "3 ports");
    wafersPerHour();
    String answer = textOf("#estimate-answer");
    use("#save").click();
    use("#run-start").click();
    awaitText("#command", "stepsim run scenario.resolved.yaml");
    use("#save-workbook").click();
    Stepsim call = Stepsim.call("run", downloaded("baseline.yaml"), "--out", folder.resolve("out"));

    assertThat(call.words())
        .contains(
            "with 3 ports", "dispatched by shortest", answer, browser.inReport("#answer strong"));
    assertThat(downloaded("baseline-what-does-it-deliver.xlsx")).isNotEmptyFile();
  }

  @Test
  void everyKeyHasAFieldAndAllFitsInto400Pixels() {
    wafersPerHour();
    unfoldAll();
    browser.resize(400);

    for (String view :
        List.of("start", "files", "describe", "what-if", "decide", "check", "reports")) {
      goTo(view);
      browser.await("document.documentElement.scrollWidth <= 400 && '" + view + "'");
    }
    JsonNode keys = ServerClient.parse(ScenarioKeys.schema()).get("properties");
    keys.fieldNames()
        .forEachRemaining(
            key -> assertThat(browser.texts(".keys [data-key='" + key + "']")).as(key).hasSize(1));
    assertThat(
            browser.ask(
                "[...document.querySelectorAll('input:not([hidden]), select, textarea')].filter(one"
                    + " => !one.labels.length && !one.ariaLabel).map(one => one.id)"))
        .isEmpty();
  }

  @Test
  void thePictureShowsACarrierBufferAndChangesARobotsArms() {
    browser.drop(Path.of("scenarios/dock-choice.yaml"));
    awaitText(".parking .name", "Carrier buffer");

    use("[aria-label='One arm of link fewer']").click();

    awaitText("#picture", "one arm");
    assertThat(yaml()).contains("{name: link, arms: 1,");
  }

  @Test
  void theCardsOfValidateTakeAnswersToCasesAndDrawAMap() {
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,2\n");
    String cell =
        "steppers: [{ports: 2, stages: [{name: expose, time: 1}]}]\nlots: {file: lots.csv}\n";
    Path answers = Fabs.write(folder, "answers.csv", "case,stepper,lot,returned_min\n1,1,A,99\n");
    browser.drop(Fabs.write(folder, "cell.yaml", cell), lots);
    awaitText("#title", "cell.yaml");

    browser.drop(answers);
    awaitText("#plan-name", "answers.csv");
    study("claims");
    assertThat(browser.inReport("#answer")).contains("(fail): in 1 of 1 case");
    assertThat(browser.inReport("#record")).contains("cell.yaml", "lots.csv", "answers.csv");

    pick("#map-key", "Ports");
    use("#map-values").sendKeys("1 to 3");
    study("map");
    assertThat(browser.inReport("#answer")).contains("every one of these designs (pass)");
  }

  @Test
  void theCardsOfCapacityAndChooseAnswerByTheScenariosGoal() {
    String cell =
        Queues.cell(1, "6", 9)
            + "goal: {load: 50%}\n"
            + "options: [{name: second, set: {steppers.0.count: 2}, price: 5}]\n";
    browser.drop(Fabs.write(folder, "queue.yaml", cell));
    awaitText("#title", "queue.yaml");

    use("#choose-start").click();
    awaitText("#command", "stepsim choose");
    assertThat(browser.inReport("#answer")).contains("Choose second");

    use("#capacity-start").click();
    awaitText("#command", "stepsim capacity");
    assertThat(browser.inReport("#answer")).contains("5.0");
  }
}
