package stepsim.analysis.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.analysis.report.Report;
import stepsim.output.words.ResultWarning;
import stepsim.testing.Fabs;

/** The screen must not claim more than the run measured. */
class WordingTest {
  private static final String TOOL =
      """
      steppers: [{stages: [{name: x, time: 1, mask: true}]}]
      lots: {per-shift: 4, wafers: 1}
      scheduler: fifo
      """;

  @Test
  void aMeanErrorThatPassesIsNotSoldAsTrustInSingleShifts() {
    String words =
        words(
            "steppers.0.stages.0={name: x, per: wafer, time: {exponential: 1}}",
            "shifts.count=2000");

    assertThat(words)
        .contains("right on average (pass), but only")
        .doesNotContain("can be trusted");
  }

  @Test
  void aStageThatIsBusierThanTheAlignerIsNamed() {
    String stages = "steppers.0.stages=[{name: x, time: 1, mask: true}, {name: develop, time: 2}]";

    assertThat(words(stages, "lots.saturate=true", "shifts.warm-up=1"))
        .contains("30.00 wafers an hour at full capacity", "The busiest stage is develop (100.0%)");
    assertThat(words()).doesNotContain("busiest");
  }

  @Test
  void aCycleTimeIsNotQuotedUnlessTheFleetKeepsUp() {
    assertThat(words())
        .contains("keeping up with the supply", "A lot is back after 2.50 min on average");
    assertThat(words("lots.per-shift=900"))
        .contains("falling behind the supply at 125.0% load")
        .doesNotContain("A lot is back");
  }

  @ParameterizedTest
  @CsvSource({
    "lots.per-hour=9, 0, empty_first_shift waits_for_boundary",
    "lots.per-hour=60, 1, near_capacity waits_for_boundary",
    "lots.per-shift=0, 1, all_in_warm_up",
    "steppers.0.stages.0.mask=false, 0, no_mask_stage"
  })
  void whatWouldMisleadIsWarnedOf(String setting, int warmUp, String codes) {
    assertThat(report(setting, "shifts.warm-up=" + warmUp).warnings())
        .extracting(ResultWarning::code)
        .containsExactly(codes.split(" "));
  }

  private static Report report(String... settings) {
    return RunReport.of(Fabs.run(Fabs.scenario(TOOL, settings)));
  }

  private static String words(String... settings) {
    return report(settings).text().replaceAll("\\s+", " ");
  }
}
