package stepsim.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.scenario.ScenarioYaml;
import stepsim.study.Estimate;
import stepsim.testing.Fabs;

class ReportTest {
  private static final String EVERY_KEY =
      """
      name: "NO: #1"
      steppers:
        - count: 2
          ports: unlimited
          load: 1 ms
          unload: 3 ms
          mask-change: 2 h
          buffers: 1
          stages:
            - {name: "010", time: {uniform: [1, 61.001 s]}, noise: 7.5%}
            - {name: "a, b", time: {triangular: [1, 2, 3]}, buffer: unlimited, per: wafer}
            - {name: c, time: {exponential: 1}, mask: true}
            - {name: d, time: {lognormal: {mean: 1, sd: 2}}, chambers: 3}
        - stages:
            - {name: e, time: {gamma: {mean: 1, sd: 2}}}
            - {name: f, time: {normal: {mean: 1, sd: 2}}, buffer: 0}
            - {name: g, time: {weibull: {shape: 1.5, scale: 2}}}
            - {name: h, time: {empirical: [1, 2 s, 0]}}
      noise: 0.01
      shifts: {count: 5, length: 100 s, warm-up: 1}
      scheduler: {name: ga, evaluations: 12, population: 30, mutation-rate: 0.35}
      emulator: paper
      tolerance: 0.7%
      replications: 3
      seed: -5
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{per-shift: 2, yield: 0.07, masks: 4}",
        "{per-hour: 0.25, wafers: 3}",
        "{saturate: true}"
      })
  void aResolvedScenarioReadsBackEqual(String lots) {
    Scenario scenario = Fabs.scenario(EVERY_KEY, "lots=" + lots);

    assertThat(Fabs.scenario(ScenarioYaml.text(scenario))).isEqualTo(scenario);
  }

  @Property(tries = 500, seed = "60000")
  void printedMinutesRecoverTheMillisecond(@ForAll @LongRange(max = 1L << 42) long millis) {
    for (BigDecimal minutes :
        List.of(Figures.storedMinutes(millis), new BigDecimal(Figures.exactMinutes(millis)))) {
      assertThat(minutes.multiply(BigDecimal.valueOf(60_000)).setScale(0, RoundingMode.HALF_UP))
          .isEqualTo(BigDecimal.valueOf(millis));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "78.6432 | 0.35  | 78.6  | 78.3 to 79.0",
        "1234.56 | 40    | 1,235 | 1,195 to 1,275",
        "0.16749 | 0.042 | 0.17  | 0.13 to 0.21",
        "-0.004  | 0.5   | 0.0   | -0.5 to 0.5",
        "12.5    | 0     | 12.50 | no spread"
      })
  void aFigureHasOnlyTheDigitsThatItsIntervalJustifies(
      double mean, double half, String shownMean, String shownInterval) {
    FormattedEstimate shown =
        FormattedEstimate.number(
            new Estimate(mean, Optional.of(new Estimate.Interval(mean - half, mean + half))));

    assertThat(shown.mean()).isEqualTo(shownMean);
    assertThat(shown.interval()).isEqualTo(shownInterval);
  }

  @ParameterizedTest
  @CsvSource({"baseline, baseline", "../../x, x", "Fab 12/Litho, Fab-12-Litho", ".., study"})
  void theDefaultFolderStaysUnderReportsWhateverTheName(String name, String folder) {
    assertThat(OutputFolder.defaultFor(Fabs.baseline("name=" + name)))
        .isEqualTo(Path.of("reports", "runs", folder));
  }
}
