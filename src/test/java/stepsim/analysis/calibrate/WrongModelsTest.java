package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogReader;
import stepsim.input.InputFile;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Millis;
import stepsim.output.words.ResultWarning;
import stepsim.study.Verdict;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Logs that once gave a wrong model or a wrong verdict. The truths come with the logs. */
@Slow
class WrongModelsTest {
  private static Calibration fit(String name) {
    Log log =
        LogReader.read(
            InputFile.of(Fabs.shared("faults/logs/" + name + ".csv")),
            TableOptions.NONE,
            OptionalLong.of(Millis.SECOND),
            notice -> {},
            share -> {});
    return new CalibrateStudy(log, Optional.empty()).fitAndScore(name, List.of());
  }

  private static FittedStage stage(Calibration result, String name) {
    return result.tools().get(0).stages().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the saved scenario's wafers an hour, with 60 s to load and to unload. */
  private static double capacity(Calibration result, int wafers, int ports, String... changes) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "lots={saturate: true, wafers: " + wafers + "}",
                "steppers.0.ports=" + ports,
                "steppers.0.load=60 s",
                "steppers.0.unload=60 s",
                "shifts={count: 9, warm-up: 1}",
                "replications=3"));
    settings.addAll(List.of(changes));
    return Fabs.run(
            Fabs.scenario(result.fittedText().orElseThrow(), settings.toArray(String[]::new)))
        .fleet()
        .wafersPerHour()
        .mean();
  }

  @Test
  void idleTimeIsNoTransfer() {
    Calibration result = fit("paced-arrivals");

    assertThat(stage(result, "Coat").time().mean()).isCloseTo(60_000, withinPercentage(1));
    assertThat(result.tools().get(0).bottleneck().name()).isEqualTo("Expose");
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.canAnswer()).isEmpty();
  }

  @Test
  void balancedStagesBothGetTheirTime() {
    Calibration result = fit("balanced-stages");

    assertThat(stage(result, "COAT").time().mean()).isCloseTo(20_000, withinPercentage(1));
    assertThat(stage(result, "EXPO").time().mean()).isCloseTo(20_000, withinPercentage(1));
  }

  @Test
  void aNarrowSpreadStaysNarrow() {
    assertThat(stage(fit("narrow-spread"), "EXPO").time().parameters().get(1))
        .isCloseTo(500, within(50.0));
  }

  @Test
  void aClockOfMinutesIsCalledTooCoarse() {
    Calibration result = fit("minute-stamps");

    assertThat(new CalibrateWords(result).warnings())
        .extracting(ResultWarning::code)
        .contains("coarse_clock");
    assertThat(new CalibrateWords(result).verdict()).contains("clock").doesNotContain("recipes");
    assertThat(result.canAnswer()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"busy-tool", "busy-tool-mes", "full-lots", "queue-taken-for-way"})
  void aRightModelOfABusyToolPasses(String name) {
    assertThat(fit(name).canAnswer()).contains(Claim.THROUGHPUT);
  }

  @Test
  void oneScannerIsNotDoubledWhenTheClockGoesBack() {
    assertThat(capacity(fit("clock-goes-back"), 5, 4)).isCloseTo(92.3, withinPercentage(1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"recipes", "recipes-mes"})
  void eachRecipeHasItsCapacity(String name) {
    Calibration result = fit(name);
    Map<String, Double> truths = Map.of("A", 113.2, "B", 88.2, "C", 125.0);

    assertThat(result.canAnswer()).contains(Claim.THROUGHPUT, Claim.PORTS, Claim.MIX);
    truths.forEach(
        (recipe, truth) ->
            assertThat(capacity(result, 25, 4, "layers.*.share=0", "layers." + recipe + ".share=1"))
                .isCloseTo(truth, withinPercentage(1.5)));
    assertThat(capacity(result, 5, 2, "layers.A.share=6", "layers.B.share=3", "layers.C.share=1"))
        .isCloseTo(47.2, withinPercentage(1.5));
  }

  @Test
  void aRareRouteKeepsItsStays() {
    Calibration result = fit("rare-route");

    assertThat(result.log().flaws().all()).isEmpty();
    assertThat(stage(result, "ADH").time().mean()).isCloseTo(43_000, withinPercentage(1));
    assertThat(result.canAnswer()).contains(Claim.CHAMBERS);
    assertThat(capacity(result, 25, 4, "steppers.0.stages.EXP.time=20 s"))
        .isCloseTo(137.6, withinPercentage(1.5));
  }

  @Test
  void sharedModulesCountOnceAndAnswerNothingAboutChambers() {
    Calibration result = fit("shared-modules");

    assertThat(stage(result, "CPL").chambers() + stage(result, "CPL visit 2").chambers())
        .isEqualTo(6);
    assertThat(stage(result, "ADH").time().mean()).isCloseTo(43_000, withinPercentage(1));
    assertThat(result.canAnswer()).contains(Claim.THROUGHPUT).doesNotContain(Claim.CHAMBERS);
  }

  @Test
  void thatALotHoldsItsPortIsNamedAsAnAssumption() {
    assertThat(new CalibrateWords(fit("carrier-buffer")).assumptions())
        .anyMatch(words -> words.contains("holds its port"));
  }

  @Test
  void aFactoryWithManyRoutesIsRefusedAsNoLine() {
    assertThatThrownBy(() -> fit("smart-factory"))
        .hasMessageContaining("many routes, and is no line");
  }
}
