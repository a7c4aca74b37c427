package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import stepsim.analysis.Questions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Question;
import stepsim.testing.Slow;

/** The page speaks in labels, offers every study, and works by the keyboard. */
@Slow
class PageWordsTest extends OnServedPage {
  private static final String FLAG_OR_KEY =
      "--[a-z]|\\b(steppers|lots|shifts|goal|costs|layers|scheduler)(\\[\\d|\\.(?!csv|xlsx|resolved)[a-z*\\d])|\\{[a-z]+:";

  @Test
  void noFlagOrDottedKeyStandsOutsideTheYamlAndTheCommand() {
    openExample("Old and new scanners");
    type("shifts.count", "3");
    use("#choose-key").sendKeys(Keys.SHIFT);
    type("steppers.1.stages.0.chambers", "many");
    type("steppers.2.stages.1.time", Keys.BACK_SPACE.toString());
    awaitText("#problems", "“Time per wafer of coat on ordered” needs a value");
    unfoldAll();

    assertThat(allWords())
        .contains(
            "Chambers of barc on new",
            "Qualified steppers of layer power/gate",
            "Ports of all steppers")
        .doesNotContainPattern(FLAG_OR_KEY);
  }

  @Test
  void aReportAndARefusalSpeakInLabelsToo() {
    use("#choose-start").click();
    awaitText("#study-said", "First list at least one option");
    type("shifts.warm-up", "auto");
    type("shifts.count", "4");
    study("run");

    assertThat(browser.inReport("#warnings"))
        .contains("“Shifts to")
        .doesNotContainPattern(FLAG_OR_KEY);
    assertThat(allWords()).doesNotContainPattern(FLAG_OR_KEY);
  }

  @Test
  void everyQuestionHasACardWithItsDeclaredTitleAndLabels() {
    for (Question question : Questions.ALL) {
      Declaration declared = question.declaration();
      if (!declared.is(Declaration.Trait.ANSWERS_AT_ONCE)) {
        assertThat(textOf("[data-study=" + declared.name() + "] h3")).isEqualTo(declared.title());
      }
    }
    assertThat(textOf("[data-study=size-ports]"))
        .contains("Ports to try", "Allowed loss", "Most replications");
  }

  @Test
  void theCardsOfPlansAndSchedulersGiveThePapersMakespans() {
    use("[data-example-for=engineer]").click();
    awaitText("#plan-words", "a plan for 5 lots");

    for (String card : List.of("emulate", "simulate")) {
      study(card);
      assertThat(browser.inReport("#answer")).contains("92");
    }
    study("schedule");
    assertThat(browser.inReport("#answer")).contains("88");
    unfoldAll();
    use("#compare-schedulers-auto").click();
    use("#compare-schedulers-fifo").click();
    study("compare");
    assertThat(textOf("#command")).contains("--schedulers auto,fifo");
  }

  @Test
  void inAMixedFleetASweepChangesAllKindsOrSaysWhich() {
    openExample("Hot lots");
    type("replications", "1");
    type("shifts.warm-up", "0");
    type("shifts.count", "2");
    pick("#sweep-key", "Ports of all steppers");
    use("#sweep-values").sendKeys("2, 3");
    study("sweep");

    assertThat(textOf("#command")).contains("steppers.*.ports=2, 3");
    assertThat(browser.inReport("#answer")).contains("ports of all steppers = 2");
  }

  @Test
  void twelveChambersStandOnOneLineOfThePicture() {
    type("steppers.0.stages.0.chambers", "12");
    awaitText("#picture .place:nth-child(5) .steps", "12");
    goTo("what-if");

    assertThat(browser.find("#picture .place:nth-child(5) .steps").getSize().getHeight())
        .isLessThan(30);
  }

  @Test
  void theKeyboardAloneLeadsFromTheStartToAReport() {
    tabTo("[data-example-for=engineer]", 16);
    browser.press(Keys.ENTER);
    awaitText("#plan-words", "a plan for 5 lots");
    tabTo("#claims-start", 5);
    browser.press(Keys.ENTER);
    awaitText("#command", "--plan");
    tabTo("#save-report", 1);

    goTo("what-if");
    wafersPerHour();
    use("#pin").sendKeys(Keys.TAB);
    browser.press(Keys.ENTER);
    tabTo("#capacity-start", 3);
  }

  private static void tabTo(String selector, int mostPresses) {
    String isThere = "document.activeElement.matches('" + selector + "')";
    for (int press = 0; press < mostPresses && !browser.ask(isThere).asBoolean(); press++) {
      browser.press(Keys.TAB);
    }
    assertThat(browser.ask(isThere).asBoolean()).as(selector).isTrue();
  }

  /** Gives every text of every step, with the help and the labels that are only spoken. */
  private static String allWords() {
    return browser
        .ask(
            """
            [...document.querySelectorAll('body *:not(#yaml, #command, script)')].flatMap(one =>
              [one.title, one.ariaLabel, one.placeholder, one.label,
               ...[...one.childNodes].map(child => child.nodeValue)]).join('\\n')\
            """)
        .asText();
  }
}
