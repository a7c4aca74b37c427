package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Every kind of report, in a real browser. */
class PageTest extends InBrowser {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

  @Test
  void aRunShowsItsFigures() throws IOException {
    JsonNode result = open("run" + SMALL);

    List<Double> shares = new ArrayList<>();
    result
        .at("/metrics/aligner_time_share")
        .forEach(share -> shares.add(100 * share.get("mean").doubleValue()));
    assertSame(browser.drawn("aligner-time", 0, 0), shares);
    assertSame(
        browser.drawn("stages", 0, 0), column(result.get("stages"), "/utilization/mean", 100));
    assertThat(mean(browser.drawn("throughput", 0, 1).subList(1, 4)))
        .isCloseTo(result.at("/metrics/wafers_per_hour/mean").doubleValue(), within(1e-6));
    assertThat(mean(browser.drawn("stocker", 0, 1).subList(1, 4)))
        .isCloseTo(result.at("/metrics/stocker_lots/mean").doubleValue(), within(1e-6));
    assertThat(browser.find("#chart-stocker").getText())
        .contains("warm-up", "Shift", "Lots waiting");
    assertThat(browser.drawn("cycle-times", 0, 2).stream().max(Double::compare).orElseThrow())
        .isBetween(
            result.at("/metrics/max_cycle_time_min").doubleValue(),
            result.at("/metrics/max_cycle_time_min").doubleValue() + 50);
    assertThat(browser.drawn("makespans", 0, 1))
        .hasSize(result.at("/validation/shifts").asInt())
        .anyMatch(
            time ->
                Math.abs(
                        time
                            - result
                                .at("/validation/worst_shift/simulated_makespan_min")
                                .doubleValue())
                    < 1e-6);
    assertThat(Double.parseDouble(browser.texts("#figures .value").get(0)))
        .isCloseTo(result.at("/metrics/wafers_per_hour/mean").doubleValue(), within(0.5));
    assertThat(browser.find("#scenario").getDomProperty("textContent"))
        .isEqualTo(Files.readString(folder.resolve("scenario.resolved.yaml")).strip());
    assertThat(browser.texts("#stepper option")).containsExactly("Stepper 1", "Stepper 2");
    assertThat(view()).containsExactly(0.0, 720.0);
  }

  @Slow
  @Test
  void aStackedBarGivesBothItsPartsAndNoLabelsCollide() {
    open("run" + SMALL + " --set steppers.0.buffers=0");

    assertThat(browser.find("#chart-stages").getText()).containsPattern("[\\d.]+% \\+ [\\d.]+%");
    JsonNode tops =
        browser.ask(
            "[...document.querySelectorAll('#chart-aligner-time text')].filter(one =>"
                + " /waiting for|upstream/.test(one.textContent)).map(one =>"
                + " one.getBoundingClientRect().top)");
    assertThat(tops.get(1).asDouble() - tops.get(0).asDouble()).isGreaterThan(11);
  }

  @Slow
  @Test
  void aValidationShowsItsCausesAndWorstShifts() {
    JsonNode result = open("validate" + SMALL + " --set rework=2%");

    List<Double> present = new ArrayList<>();
    result
        .get("causes")
        .forEach(
            cause -> {
              if (cause.get("present").asBoolean()) {
                present.add(cause.at("/percent/mean").doubleValue());
              }
            });
    assertSame(browser.drawn("causes", 0, 0), present);
    assertSame(
        browser.drawn("worst", 0, 0), column(result.get("worst_shifts"), "/error_percent", 1));
    assertThat(browser.drawn("errors", 0, 1).stream().mapToDouble(share -> share).sum())
        .isCloseTo(100, within(1e-6));
    assertThat(browser.find("#chart-errors").getText()).contains("within tolerance");
  }

  @Slow
  @Test
  void aTestOnCasesDrawsItsSmallestFailure() {
    open(
        "validate scenarios/programs/passing.yaml --cases 16 --program python3"
            + "\tscenarios/programs/paper.py");

    // The last lot waits for the wrong port, so it is claimed back later than it is simulated.
    List<Double> returns = browser.drawn("returns", 0, 2);
    assertThat(returns.get(returns.size() - 2)).isGreaterThan(returns.get(returns.size() - 1));
    assertThat(browser.drawn("errors", 0, 1)).hasSize(16);
    assertThat(browser.find("#record").getText()).contains("paper.py", "Not covered");
  }

  @Slow
  @Test
  void aMapHasACellForEachDesign() {
    open("validate" + SMALL + " --factor noise=0,40% --factor steppers.0.ports=2");

    assertThat(browser.find("#chart-verdicts").getText()).contains("pass 0.0%", "fail +");
  }

  @Slow
  @Test
  void aSizingOfPortsMarksItsRecommendation() {
    JsonNode result =
        open("size-ports" + SMALL + " --ports 2..4 --yields 0.3 --scheduler fifo --max-loss 20%");

    assertSame(
        browser.drawn("capacity", 0, 1), column(result.get("designs"), "/wafers_per_hour/mean", 1));
    assertSame(browser.drawn("loss", 0, 2), column(result.get("designs"), "/loss_percent/mean", 1));
    assertThat(browser.texts("#chart-loss text")).contains("2", "3", "4");
    assertThat(
            browser.ask(
                Browser.echarts("chart-capacity")
                    + ".getOption().series.find(one => one.id === 'rings').data[0][0]"))
        .isEqualTo(result.at("/recommended/0/ports"));
  }

  @Slow
  @Test
  void aSweepHasALineForEachLevelOfItsSecondFactor() {
    JsonNode result =
        open(
            "sweep"
                + SMALL
                + " --scheduler fifo --factor lots.yield=20%,25% --factor steppers.0.ports=2,3,5");

    assertSame(browser.drawn("wafers_per_hour", 0, 0), List.of(2.0, 3.0, 5.0));
    List<Double> rates = column(result.get("designs"), "/wafers_per_hour/mean", 1);
    assertSame(browser.drawn("wafers_per_hour", 0, 1), rates.subList(0, 3));
    assertSame(browser.drawn("wafers_per_hour", 1, 1), rates.subList(3, 6));
  }

  @Slow
  @Test
  void aComparisonsCurvesFallToItsResults() {
    JsonNode result = open("compare" + SMALL + " --batch 15 --schedulers auto,sa");

    assertSame(
        browser.drawn("differences", 0, 0),
        List.of(result.at("/schedulers/1/difference_percent/mean").doubleValue()));
    List<Double> ends = new ArrayList<>();
    for (int series = 0; series < 2; series++) {
      List<Double> curve = browser.drawn("convergence", series, 1);
      assertThat(curve).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(curve.get(0)).isGreaterThan(curve.get(curve.size() - 1));
      ends.add(curve.get(curve.size() - 1));
    }
    assertSame(
        ends.stream().sorted().toList(),
        column(result.get("schedulers"), "/above_bound_percent/mean", 1).stream()
            .sorted()
            .toList());
  }

  @Slow
  @Test
  void aReproductionShowsThePapersFiguresBesideItsOwn() {
    JsonNode result =
        open(
            "reproduce --steppers 2 --lot-counts 20 --yields 80%,90% --schedulers ga --evaluations"
                + " 200 --replications 2");

    List<Double> ours = new ArrayList<>(column(result.get("by_yield"), "/gap_percent/mean", 1));
    Collections.reverse(ours);
    assertSame(browser.drawn("gap-by-yield", 0, 1), ours);
    // The paper's Table 2.
    assertSame(browser.drawn("gap-by-yield", 1, 1), List.of(0.14, 0.09));
    assertSame(browser.drawn("gap-by-method", 1, 0), List.of((0.14 + 0.09) / 2));
    assertThat(browser.drawn("times", 1, 0))
        .containsExactlyInAnyOrder((119 + 109) / 2.0, (244 + 296) / 2.0);
  }

  @Slow
  @Test
  void usersNamesStayTextInThePageAndItsTooltips() {
    String name = HOSTILE + "\\e[31m{b|x}";
    Fabs.write(folder, "lots.csv", "lot,wafers\n" + HOSTILE + ",3\n");
    Path file =
        Fabs.write(
            folder,
            "fab.yaml",
            "{name: \"%s\", steppers: [{stages: [{name: \"%s\", time: 1}]}], lots: {file: lots.csv}}"
                .formatted(name, name));
    open(List.of("run", file.toString(), "--lots", folder.resolve("lots.csv").toString()));

    String shown = HOSTILE + "?[31m{b|x}";
    assertThat(browser.find("h1").getText()).isEqualTo(shown);
    browser.pointAt("gantt", 1.5, 2).perform();
    assertThat(browser.tooltip("gantt")).contains("lot " + HOSTILE);
    browser.pointAt("chart-stages", 50, 0).perform();
    assertThat(browser.tooltip("chart-stages")).startsWith(shown);
    assertThat(browser.ask("[document.images.length, document.scripts.length]"))
        .hasToString("[0,1]");
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"run" + SMALL, "simulate" + STARVED})
  void nothingSticksOutOfAPhonesScreen(String command) {
    browser.resize(400);
    try {
      open(command);
      assertThat(browser.ask("document.documentElement.scrollWidth").asInt()).isBetween(380, 400);
    } finally {
      browser.resize(1280);
    }
  }

  private static List<Double> column(JsonNode rows, String pointer, double scale) {
    List<Double> values = new ArrayList<>();
    rows.forEach(row -> values.add(scale * row.at(pointer).doubleValue()));
    return values;
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElseThrow();
  }

  private static void assertSame(List<Double> drawn, List<Double> expected) {
    assertThat(drawn)
        .isNotEmpty()
        .hasSameSizeAs(expected)
        .zipSatisfy(expected, (one, other) -> assertThat(one).isCloseTo(other, within(1e-6)));
  }
}
