package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;
import stepsim.testing.Workbooks;

/** Layers, named tools and steps of demand on the page of {@code serve}. */
@Slow
class LayerPageTest extends OnServedPage {
  private static final String FAB =
      """
      name: cell
      steppers:
        - stages: [{name: barc, time: 10 s}, {name: scanner, time: 30 s, mask: true}]
      lots: {per-hour: 2}
      dispatch: fifo
      shifts: {count: 4, warm-up: 1}
      replications: 2
      """;

  @Test
  void theFormGivesTheScenarioThatAFileGives() {
    openCell();
    unfoldAll();
    type("steppers.0.name", "old");
    type("steppers.0.names", "LT01, LT02");
    type("steppers.0.available-from", "2 h");

    type("layers.0.name", "gate");
    type("layers.0.product", "P1");
    type("layers.0.steppers", "LT02");

    type("layers.0.times.scanner", "14 s");
    awaitReading();
    field("layers.0-more").click();

    type("layers.0.times-on.old.barc", "skip");

    type("demand.0.from", "1 d");
    type("demand.0.level", "130%");
    type("demand.0.product", "P1");

    assertThat(Fabs.scenario(yaml()))
        .isEqualTo(
            Fabs.scenario(
                FAB,
                "steppers.0.name=old",
                "steppers.0.names=[LT01, LT02]",
                "steppers.0.available-from=2 h",
                "layers=[{name: gate, product: P1, steppers: LT02, times: {scanner: 14 s},"
                    + " times-on: {old: {barc: skip}}}]",
                "demand=[{from: 1 d, level: 130%, product: P1}]"));
  }

  @Test
  void aLayersErrorStandsAtItsField() {
    browser.drop(Fabs.write(folder, "cell.yaml", FAB + "layers: [{name: gate}, {name: via}]\n"));
    awaitText("#understood", "cell");

    type("layers.1.steppers", "7");

    awaitText("[data-key='layers.1.steppers']", "Qualified steppers is 7");
  }

  @Test
  void aDroppedWorkbookGivesTheLayersOutlastsAReloadAndIsUndone() throws IOException {
    List<List<Object>> rows =
        List.of(
            List.of("Layer", "Share", "Scanner (s)"),
            List.of("<b>gate", 3, 12),
            List.of("via", 1, 20));
    openCell();

    browser.drop(Files.write(folder.resolve("mix.xlsx"), Workbooks.of(rows)));
    awaitText("#layers-words", "2 layers");
    browser.reload();
    awaitText("#layers-details", "<b>gate");
    use("#run-start").click();
    awaitText("#command", "stepsim run scenario.resolved.yaml");

    assertThat(browser.inReport("body")).contains("<b>gate");
    assertThat(yaml()).contains("layers: mix.xlsx");
    use("#undo").click();
    assertThat(yaml()).isEqualTo(FAB);
  }

  @Test
  void aScenarioAsksForItsTableAndABadRowIsNamed() {
    browser.drop(Fabs.write(folder, "cell.yaml", FAB + "layers: tables/mix.csv\n"));
    awaitText("#problems", "mix.csv");

    browser.drop(Fabs.write(folder, "mix.csv", "layer,scanner\ngate,1\nvia,skip\n"));
    awaitText("#problems", "mix.csv, row 3");
    browser.drop(Fabs.write(folder, "mix.csv", "layer,scanner\ngate,1\nvia,0.5\n"));

    awaitText("#layers-words", "2 layers");
    assertThat(yaml()).contains("layers: tables/mix.csv");
  }

  @Test
  void theExampleOfRealSizeBringsItsTableAndFitsInto400Pixels() {
    openExample("77 layers");
    awaitText("#layers-words", "77 layers");
    use("#layers-details summary").click();

    browser.resize(400);

    browser.await("document.documentElement.scrollWidth <= 400");
    assertThat(browser.find("#supply-kind").getDomProperty("value")).isEqualTo("layers");
  }

  private void openCell() {
    browser.drop(Fabs.write(folder, "cell.yaml", FAB));
    awaitText("#understood", "cell");
  }
}
