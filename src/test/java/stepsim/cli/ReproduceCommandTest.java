package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.analysis.reproduce.PaperExperiment;
import stepsim.analysis.reproduce.PublishedCase;
import stepsim.testing.Fabs;

class ReproduceCommandTest {
  private static final String SMALL = "--steppers 2 --lot-counts 20 --replications 2";

  /** Student's t with one degree of freedom is Cauchy's distribution. */
  private static final double T_OF_TWO = Math.tan(Math.PI * 0.475);

  @TempDir Path folder;

  @Test
  void thePackedToolIsTheBaselinesAndThePackedTablesAreWhole() {
    List<PublishedCase> cases = PaperExperiment.cases();

    assertThat(PaperExperiment.scenario(List.of(), notice -> {}).fleet())
        .isEqualTo(Fabs.baseline().fleet());
    assertThat(cases).hasSize(100).allMatch(one -> one.gaps().size() == 6);
    assertThat(cases.stream().mapToDouble(one -> one.seconds().get("ga-tabu")).summaryStatistics())
        .extracting(DoubleSummaryStatistics::getMin, DoubleSummaryStatistics::getMax)
        .containsExactly(37.0, 4379.0);
  }

  @Test
  void resultsStandBesideThePublishedOnesWithThePapersGap() {
    JsonNode result = reproduce(SMALL + " --yields 15%,0.9 --schedulers sa,auto --evaluations 300");
    Map<String, JsonNode> methods = new HashMap<>();
    result.get("by_method").forEach(one -> methods.put(one.get("method").asText(), one));

    assertThat(methods).containsOnlyKeys("ga-tabu", "sa", "auto");
    assertThat(result.get("cases").findValuesAsText("published_makespan_min"))
        .containsExactly("269.7", "62.5");
    assertThat(methods.get("sa").get("published_gap_percent").doubleValue())
        .isCloseTo((1.12 + 7.03) / 2, within(1e-9));
    assertThat(methods.get("auto").get("published_gap_percent").isNull()).isTrue();
    assertThat(result.at("/overall/gap_percent")).isEqualTo(methods.get("sa").get("gap_percent"));
  }

  @Test
  void aGapIsTheRatioOfMeanMakespans() {
    JsonNode result = reproduce(SMALL + " --yields 30% --schedulers fifo --evaluations 900");
    double reference = result.at("/overall/makespan_min/mean").doubleValue();
    JsonNode fifo = result.at("/by_method/1");

    assertThat(fifo.at("/gap_percent/mean").doubleValue())
        .isCloseTo(
            100 * fifo.at("/makespan_min/mean").doubleValue() / reference - 100, within(1e-6));
    assertThat(result.at("/overall/above_published_percent/mean").doubleValue())
        .isCloseTo(100 * reference / 106.5 - 100, within(1e-6));
  }

  @Test
  void theIntervalAgainstThePaperIsThatOfOneFurtherInstance() {
    JsonNode overall =
        reproduce(SMALL + " --yields 30% --schedulers fifo --evaluations 50").get("overall");
    JsonNode makespan = overall.get("makespan_min");

    // A prediction interval is wider than that of a mean of n by the root of n + 1.
    assertThat(width(overall.get("above_published_min")))
        .isCloseTo(width(makespan) * Math.sqrt(3), within(1e-6));
    assertThat(width(overall.get("above_published_percent")))
        .isCloseTo(100 * width(makespan) * Math.sqrt(3) / 106.5, within(1e-6));
    assertThat(overall.get("instance_noise_percent").doubleValue())
        .isCloseTo(100 * deviation(makespan) / makespan.get("mean").doubleValue(), within(1e-4));
  }

  @Test
  void thePapersTwoFleetsCountAsSharingTheirInstance() {
    JsonNode result =
        reproduce(
            "--lot-counts 20 --replications 2 --yields 30% --schedulers fifo --evaluations 50");
    double theirs =
        (deviation(result.at("/by_steppers/0/makespan_min"))
                + deviation(result.at("/by_steppers/1/makespan_min")))
            / 2;
    double ours = deviation(result.at("/overall/makespan_min")) / Math.sqrt(2);

    assertThat(width(result.at("/overall/above_published_min")))
        .isCloseTo(2 * T_OF_TWO * Math.hypot(ours, theirs), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "1, cannot say how much of that is chance, Other instances may give another order",
    "2, chance could explain the difference, min with 2 steppers"
  })
  void fewInstancesAreSaidToProveLittle(int replications, String ofChance, String further) {
    String command =
        "reproduce --steppers 2 --lot-counts 20 --yields 60% --schedulers ga --evaluations 50";
    Stepsim call =
        Stepsim.call(
            (Object[])
                (command + " --replications " + replications + " --out " + folder).split(" "));

    assertThat(call.words()).contains(ofChance, further);
  }

  @Test
  void aCaseIsTheSameInAnySubset() {
    String options = " --schedulers ga --evaluations 200";

    assertThat(reproduce(SMALL + " --yields 20%" + options).at("/cases/0"))
        .isEqualTo(reproduce(SMALL + " --yields 15%..25% --threads 1" + options).at("/cases/1"));
  }

  @Test
  void atThePapersSettingsAMethodStopsByItsOwnRule() {
    JsonNode result =
        reproduce(
            SMALL
                + " --yields 15% --paper-settings --schedulers pso,sa --evaluations 50"
                + " --set scheduler.max-iterations=2");
    Map<String, Integer> spent = new HashMap<>();
    result
        .get("by_method")
        .forEach(one -> spent.put(one.get("method").asText(), one.get("evaluations").intValue()));

    // 20 particles, each placed once and flown 100 times.
    assertThat(spent).containsEntry("pso", 2_020).containsEntry("sa", 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --steppers   | 4                  | it must be one of 2, 3
          --lot-counts | 100..20            | a range must start with its smaller end
          --yields     | 0.35               | one of 15%, 20%, 25%, 30%, 40%
          --yields     | 15                 | write 15%
          --set        | steppers[0].count=5 | Choose its cases with --steppers
          --set        | lots.yield=5%      | Choose its cases with --steppers
          """)
  void aCaseThatThePaperLacksIsRefused(String option, String value, String cause) {
    Stepsim call = Stepsim.call("reproduce", option, value, "--out", folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
  }

  private static double width(JsonNode estimate) {
    return estimate.get("high").doubleValue() - estimate.get("low").doubleValue();
  }

  /** The standard deviation behind an interval of two replications. */
  private static double deviation(JsonNode estimate) {
    return width(estimate) / 2 / T_OF_TWO * Math.sqrt(2);
  }

  private JsonNode reproduce(String options) {
    Stream<Object> usual = Stream.of("reproduce", "--json", "--out", folder);
    return Stepsim.call(Stream.concat(usual, Stream.of(options.split(" "))).toArray()).json();
  }
}
