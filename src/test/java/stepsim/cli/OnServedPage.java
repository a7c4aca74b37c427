package stepsim.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import stepsim.input.InputFile;
import stepsim.output.Json;
import stepsim.serve.PageServer;

/** Opens the page of a new server for each test. */
abstract class OnServedPage extends InBrowser {
  private PageServer server;

  @BeforeEach
  void openThePage() throws IOException {
    assumeTrue(browser != null);
    server = PageServer.start(0, Optional.empty());
    browser.resize(1360);
    browser.open(server.address(), folder);
    awaitReading();
  }

  @AfterEach
  void stopTheServer() {
    if (server != null) {
      browser.ask("location.assign('about:blank')");
      server.close();
    }
  }

  void stopServing() {
    server.close();
  }

  URI address() {
    return server.address();
  }

  /** Starts the server again on the same port, so that the browser's storage is the same. */
  void serve(Path scenario) throws IOException {
    int port = server.address().getPort();
    browser.ask("location.assign('about:blank')");
    server.close();
    server = PageServer.start(port, Optional.of(InputFile.of(scenario)));
    browser.visit(server.address());
    awaitReading();
  }

  /** Goes to the step of the page that has the element, and gives the element. */
  static WebElement use(String selector) {
    String element = "document.querySelector(" + Json.compact(selector) + ")";
    browser.await(element);
    JsonNode view = browser.ask(element + ".closest('[data-view][hidden]')?.dataset.view");
    if (view.isTextual()) {
      goTo(view.asText());
    }
    browser.ask(element + ".scrollIntoView({block: 'center', inline: 'center'})");
    return browser.find(selector);
  }

  static void goTo(String view) {
    use("nav [data-go=" + view + "]").click();
  }

  static WebElement field(String key) {
    return use("[id='key-" + key + "']");
  }

  /** Picks from a list by an option's words, as a click on that option does. */
  static void pick(String selector, String words) {
    use(selector).sendKeys(Keys.SHIFT);
    browser.find(selector).findElement(By.xpath(".//option[.=\"" + words + "\"]")).click();
  }

  static void openExample(String titleStart) {
    String title =
        browser.texts("#examples option").stream()
            .filter(one -> one.startsWith(titleStart))
            .findAny()
            .orElseThrow();
    String before = textOf("#title");
    pick("#examples", title);
    browser.await("document.getElementById('title').textContent !== " + Json.compact(before));
    awaitReading();
  }

  static void unfoldAll() {
    awaitReading();
    browser.ask("document.querySelectorAll('main details').forEach(fold => fold.open = true)");
  }

  /** Starts a card's study, and waits until its report is open. */
  static void study(String card) {
    int before = browser.texts("#report-list li").size();
    awaitReading();
    use("#" + card + "-start").click();
    browser.await(
        "document.querySelectorAll('#report-list li').length > "
            + before
            + " && document.querySelector('#report-list li').ariaCurrent === 'true'");
  }

  /** Gives the text whether or not its step of the page is in sight. */
  static String textOf(String selector) {
    return browser.find(selector).getDomProperty("textContent");
  }

  static void type(String key, String value) {
    field(key).sendKeys(Keys.chord(Keys.CONTROL, "a"), value);
  }

  static String yaml() {
    awaitReading();
    return browser.find("#yaml").getDomProperty("value");
  }

  static double wafersPerHour() {
    awaitReading();
    browser.await("document.querySelector('#estimate[data-state=whole]')");
    return Double.parseDouble(textOf("[data-figure=wafers_per_hour] .value"));
  }

  Path downloaded(String name) {
    return awaitFile(folder.resolve(name));
  }

  static Path awaitFile(Path file) {
    for (int look = 0; look < 500 && file.toFile().length() == 0; look++) {
      LockSupport.parkNanos(20_000_000);
    }
    return file;
  }

  static void awaitReading() {
    browser.await("document.body?.dataset.read === 'true'");
  }

  static void awaitText(String selector, String text) {
    browser.awaitText(selector, text);
  }
}
