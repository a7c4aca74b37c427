package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in Chromium, and fails any test whose page complains or fetches something. */
abstract class InBrowser {
  static final String SMALL =
      " scenarios/baseline.yaml --evaluations 100 --replications 3 --set shifts={count:\t4,warm-up:"
          + "\t1}";
  static final String EXAMPLE = " scenarios/paper-example/scenario.yaml";
  static final String STARVED = EXAMPLE + " --plan scenarios/paper-example/starved.csv";

  static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start().orElse(null);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void needABrowser() {
    assumeTrue(browser != null, "chromium and chromedriver are not on the PATH");
  }

  @AfterEach
  void nothingWentWrongOrWasFetched() {
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
    }
  }

  JsonNode open(String command) {
    return open(Stream.of(command.split(" ")).map(word -> word.replace('\t', ' ')).toList());
  }

  JsonNode open(List<String> words) {
    Stepsim call =
        Stepsim.call(Stream.concat(words.stream(), Stream.of("--json", "--out", folder)).toArray());
    assertThat(call.status()).as(call.err()).isLessThan(2);
    browser.open(folder.resolve("report.html"));
    return call.anyJson();
  }

  /** The minutes at the two ends of the Gantt chart. */
  static List<Double> view() {
    JsonNode zoom = browser.ask(Browser.echarts("gantt") + ".getOption().dataZoom[0]");
    return List.of(zoom.get("startValue").doubleValue(), zoom.get("endValue").doubleValue());
  }
}
