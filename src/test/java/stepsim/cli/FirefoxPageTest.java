package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import stepsim.serve.PageServer;
import stepsim.testing.Slow;
import stepsim.testing.Workbooks;

/** The planner's way through the page, in a second browser. */
@Slow
class FirefoxPageTest {
  @TempDir Path folder;

  @Test
  void aTableOfLayersLeadsToAPricedChoiceThatOutlastsAReloadAndAZip() throws IOException {
    // Two scanners expose 240 wafers an hour, which is less than 1,700 lots a week.
    List<List<Object>> rows =
        List.of(
            List.of("Layer", "Starts", "Scanner (s)"),
            List.of("gate", 900, 30),
            List.of("via", 800, 30));
    Path book = Files.write(folder.resolve("mix.xlsx"), Workbooks.of(rows));
    try (PageServer server = PageServer.start(0, Optional.empty());
        Tab page = firefox()) {
      page.visit(server.address());
      page.awaitText("#understood", "my cell");
      page.find("[data-begin=planner]").click();
      page.find("#file").sendKeys(book.toString());
      page.awaitText("#layers-words", "2 layers");
      page.find("#layers-column-1 [value=per-week]").click();
      page.awaitText("#understood", "1,700 lots a week");

      page.find("nav [data-go=decide]").click();
      page.paste(
          "third\tNumber of steppers\t3\t500\nports\tPorts\t5\t50",
          page.find("[id='key-options.0.name']"));
      page.awaitText("#said", "Pasted");
      page.find("#choose-start").sendKeys(Keys.ENTER);
      page.awaitText("#command", "stepsim choose");
      page.reload();
      page.awaitText("#command", "stepsim choose");
      assertThat(page.inReport("#answer")).contains("Choose third, for 100 a year");

      page.find("#save-work").click();
      Path zip = OnServedPage.awaitFile(folder.resolve("my-cell-work.zip"));
      page.find("#report-0-remove").click();
      page.find("#file").sendKeys(zip.toString());
      page.awaitText("#report-list", "Choose third");
    }
  }

  private Tab firefox() {
    Optional<File> firefox = Tab.onPath("firefox-esr").or(() -> Tab.onPath("firefox"));
    Optional<File> driver = Tab.onPath("geckodriver");
    boolean isInstalled = firefox.isPresent() && driver.isPresent();
    assertThat(isInstalled || !Boolean.getBoolean("firefox.required"))
        .as("Firefox and geckodriver are installed")
        .isTrue();
    assumeTrue(isInstalled, "Firefox and geckodriver are not on the PATH");
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(firefox.get().toPath())
            .addArguments("--headless", "--width=1360", "--height=1000")
            .addPreference("network.dns.disabled", true)
            .addPreference("browser.download.folderList", 2)
            .addPreference("browser.download.alwaysOpenPanel", false)
            .addPreference("browser.download.dir", folder.toString());
    return new Tab(
        new FirefoxDriver(
            new GeckoDriverService.Builder().usingDriverExecutable(driver.get()).build(), options));
  }
}
