package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, as found on the PATH. */
final class Browser extends Tab {

  private final ChromeDriver driver;

  /** Of the server whose page is open, if one is. */
  private String site = "none:";

  private Browser(ChromeDriver driver) {
    super(driver);
    this.driver = driver;
  }

  private static ChromeDriver driverOf(
      File chromium, File chromedriver, Map<String, Object> settings) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.setExperimentalOption("prefs", settings);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1280,1000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /** Absent if it is not installed, unless the build insists on it. */
  static Optional<Browser> start() {
    return start(Map.of());
  }

  static Optional<Browser> startBlockingSiteData() {
    return start(Map.of("profile.default_content_setting_values.cookies", 2));
  }

  private static Optional<Browser> start(Map<String, Object> settings) {
    Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    assertThat(found || !Boolean.getBoolean("browser.required"))
        .as("chromium and chromedriver are installed")
        .isTrue();
    return found
        ? Optional.of(new Browser(driverOf(chromium.get(), chromedriver.get(), settings)))
        : Optional.empty();
  }

  /** As somebody who has never been there. */
  void open(URI address, Path downloads) {
    driver.get("about:blank");
    site = "http://" + address.getAuthority();
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin", Map.of("origin", site, "storageTypes", "all"));
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    driver.get(address.toString());
  }

  /** As from a file manager. */
  void drop(Path... files) {
    List<String> paths = Stream.of(files).map(file -> file.toAbsolutePath().toString()).toList();
    Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
    for (String step : List.of("dragEnter", "dragOver", "drop")) {
      driver.executeCdpCommand(
          "Input.dispatchDragEvent", Map.of("type", step, "x", 8, "y", 200, "data", data));
    }
  }

  void open(Path page) {
    driver.get("about:blank");
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(page.toUri().toString());
    assertThat(complaints()).isEmpty();
    assertThat(find("body").getDomAttribute("data-drawn")).isEqualTo("true");
  }

  /** Console messages, and requests for anything but the page, since this was last asked. */
  List<String> complaints() {
    List<String> all = new ArrayList<>();
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> all.add(entry.getMessage()));
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode message = parse(entry.getMessage()).get("message");
      String url = message.at("/params/request/url").asText();
      if (message.get("method").asText().equals("Network.requestWillBeSent")
          && !url.startsWith("data:")
          && !url.replaceFirst("^blob:", "").startsWith(site + "/")
          && !url.equals(driver.getCurrentUrl())) {
        all.add("request for " + url);
      }
    }
    // A hint about speed, which asking for a canvas's pixels brings on.
    all.removeIf(message -> message.contains("willReadFrequently"));
    return all;
  }

  /** The values that ECharts holds for one series, and has drawn something for. */
  List<Double> drawn(String chart, int series, int dimension) {
    assertThat(ask("document.querySelectorAll('#chart-" + chart + " svg path').length").asInt())
        .isGreaterThan(3);
    List<Double> values = new ArrayList<>();
    ask(echarts("chart-" + chart)
            + ".getOption().series.find(one => one.id === 'data-"
            + series
            + "').data")
        .forEach(point -> values.add(point.get("value").get(dimension).doubleValue()));
    return values;
  }

  /** Moves the mouse to a point of a chart, given in the units of its axes. */
  Actions pointAt(String id, double x, double y) {
    ask("document.getElementById('" + id + "').scrollIntoView({block: 'center'})");
    JsonNode corner = ask("document.getElementById('" + id + "').getBoundingClientRect()");
    JsonNode pixel = ask(echarts(id) + ".convertToPixel('grid', [" + x + ", " + y + "])");
    return new Actions(driver)
        .moveToLocation(
            corner.get("x").asInt() + pixel.get(0).asInt(),
            corner.get("y").asInt() + pixel.get(1).asInt());
  }

  /** A tooltip fades in, so its text is read whether or not it shows yet. */
  String tooltip(String id) {
    return ask("document.querySelector('#" + id + " .tip')?.textContent").asText();
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  static String echarts(String id) {
    return "echarts.getInstanceByDom(document.getElementById('" + id + "'))";
  }
}
