package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import stepsim.output.Json;

/** What a test does with an open page, in any browser. */
class Tab implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final RemoteWebDriver driver;

  Tab(RemoteWebDriver driver) {
    this.driver = driver;
  }

  void visit(URI address) {
    driver.get(address.toString());
  }

  /** Opens the address in a further tab, and gives the name of the tab that was left. */
  String openTab(URI address) {
    String left = driver.getWindowHandle();
    driver.switchTo().newWindow(WindowType.TAB);
    visit(address);
    return left;
  }

  void closeTabAndGoTo(String other) {
    driver.close();
    driver.switchTo().window(other);
  }

  /** Copies the text as from a spreadsheet, and pastes it into the field. */
  void paste(String text, WebElement field) {
    WebElement source =
        (WebElement)
            driver.executeScript(
                "const source = document.createElement('textarea'); source.value = arguments[0];"
                    + " source.style = 'position: fixed; top: 0; z-index: 99'; return"
                    + " document.body.appendChild(source);",
                text);
    driver.executeScript("arguments[0].focus(); arguments[0].select()", source);
    pressWithControl("c");
    driver.executeScript("arguments[0].remove()", source);
    field.click();
    pressWithControl("v");
  }

  private void pressWithControl(String key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  void reload() {
    driver.navigate().refresh();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Fails with the page's text if that does not come true in a minute. */
  void await(String expression) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("browser.seconds", 60));
    while (!ask("Boolean(" + expression + ")").asBoolean()) {
      assertThat(end - System.nanoTime())
          .as(() -> expression + " in:\n" + texts("#foot, #problems") + find("body").getText())
          .isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  /** The text of a part of the report in the frame, once that is drawn. */
  String inReport(String selector) {
    await("document.getElementById('report').dataset.loaded === 'true'");
    driver.switchTo().frame(find("#report"));
    try {
      await("document.body?.dataset.drawn");
      return find(selector).getText();
    } finally {
      driver.switchTo().defaultContent();
    }
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  JsonNode ask(String expression) {
    return parse(
        (String) driver.executeScript("return JSON.stringify(" + expression + ") ?? 'null'"));
  }

  @Override
  public void close() {
    driver.quit();
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<File> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }

  void awaitText(String selector, String text) {
    await(
        "document.querySelector(%s)?.textContent.includes(%s)"
            .formatted(Json.compact(selector), Json.compact(text)));
  }
}
