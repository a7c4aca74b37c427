package stepsim.simulation.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Recipe;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;

/** Each check of a mean or variance has a false-alarm rate of 0.1%. Times are in minutes. */
class DrawsTest {
  private static final int DRAWS = 100_000;

  /** Means and variances from the textbook formulas. */
  static Stream<Arguments> distributions() {
    // A standard normal cut at -0.5 has mean phi(0.5) / Phi(0.5).
    double hazard = 0.3520653268 / 0.6914624613;
    return Stream.of(
        Arguments.of("{uniform: [1, 4]}", 2.5, 9 / 12.0),
        Arguments.of("{triangular: [1, 2, 6]}", 3.0, 21 / 18.0),
        Arguments.of("{exponential: 90 s}", 1.5, 2.25),
        Arguments.of("{lognormal: {mean: 2, sd: 0.5}}", 2.0, 0.25),
        Arguments.of("{gamma: {mean: 2, sd: 0.5}}", 2.0, 0.25),
        Arguments.of("{gamma: {mean: 2, sd: 2.5}}", 2.0, 6.25),
        Arguments.of(
            "{weibull: {shape: 2, scale: 3}}", 1.5 * Math.sqrt(Math.PI), 9 * (1 - Math.PI / 4)),
        Arguments.of(
            "{normal: {mean: 1, sd: 2}}", 1 + 2 * hazard, 4 * (1 - 0.5 * hazard - hazard * hazard)),
        Arguments.of("{empirical: [1, 1, 4]}", 2.0, 2.0));
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void recipesFollowTheirDistributionAndAreNeverNegative(
      String time, double mean, double variance) {
    Scenario scenario = oneStage("time: " + time);

    double[] times =
        Fabs.generated(scenario, 1, DRAWS).stream()
            .mapToDouble(lot -> Millis.toMinutes(lot.recipes().get(0).time(0)))
            .toArray();

    assertMoments(times, mean, variance);
    assertThat(Arrays.stream(times).min().orElseThrow()).isNotNegative();
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void aPerWaferStageIsPlannedWithItsTrueMeanAndDrawnForEachWafer(
      String time, double mean, double variance) {
    Scenario scenario = oneStage("per: wafer, time: " + time);

    assertThat(Fabs.generated(scenario, 1, 1).get(0).recipes().get(0).time(0))
        .isEqualTo(Fabs.minutes(mean));
    assertMoments(waferTimes(scenario, 0), mean, variance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{uniform: [2, 2]}",
        "{triangular: [2, 2, 2]}",
        "{normal: {mean: 2, sd: 0}}",
        "{gamma: {mean: 2, sd: 0}}",
        "{lognormal: {mean: 2, sd: 0}}",
        "{empirical: [2]}"
      })
  void aDistributionWithNoSpreadIsAFixedTime(String time) {
    Scenario scenario = oneStage("per: wafer, time: " + time);

    assertThat(waferTimes(scenario, 0)).containsOnly(2);
    assertThat(scenario.isRandom()).isFalse();
  }

  @Test
  void noiseHasMeanOneAndItsCoefficientOfVariationAtEachStageAlone() {
    Scenario scenario =
        oneStage("time: 2}, {name: b, time: 2}, {name: c, time: 2, noise: 0", "noise=30%");
    double[] first = waferTimes(scenario, 0);
    double[] second = waferTimes(scenario, 1);

    assertMoments(first, 2, 0.36);
    // Independent factors of mean 1 have a product of mean 1, between stages and between wafers.
    Samples.assertMean(
        IntStream.range(0, DRAWS).mapToDouble(i -> first[i] * second[i]).toArray(), 4, 0.01);
    Samples.assertMean(
        IntStream.range(0, DRAWS / 2).mapToDouble(i -> first[2 * i] * first[2 * i + 1]).toArray(),
        4,
        0.015);
    assertThat(waferTimes(scenario, 2)).containsOnly(2);
  }

  @Test
  void aListedTimeOverridesAPerWaferDraw() {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: a, per: wafer, time: {exponential: 9}}]}]",
            "lot,wafers,a\nA,4,1.5\n");

    assertThat(PlanStudy.simulate(scenario, Fabs.inListOrder(scenario)).makespan())
        .isEqualTo(Fabs.minutes(6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.25, 0.9})
  void lotSizesAreBinomialWithoutTheEmptyLots(double share) {
    double kept = 1 - Math.pow(1 - share, 25);
    double mean = 25 * share / kept;
    double meanSquare = (25 * share * (1 - share) + Math.pow(25 * share, 2)) / kept;

    double[] sizes = Arrays.stream(sizes(share)).asDoubleStream().toArray();

    assertMoments(sizes, mean, meanSquare - mean * mean);
  }

  @Test
  void aLotNeverShrinksAsTheYieldRises() {
    int[] low = sizes(0.3);
    int[] high = sizes(0.35);

    assertThat(IntStream.range(0, DRAWS)).allMatch(i -> low[i] <= high[i]);
    assertThat(sizes(1e-12)).containsOnly(1);
    assertThat(sizes(1)).containsOnly(25);
  }

  @Test
  void lotsDrawFromAllTheSharedMasks() {
    List<Lot> lots = Fabs.generated(oneStage("time: 1", "lots.masks=3"), 1, 100);

    assertThat(lots).extracting(lot -> lot.mask().name()).containsOnly("M1", "M2", "M3");
  }

  @Test
  void aListedLotKeepsItsRecipeWhenRowsOrStagesAreAdded() {
    String bake = "{name: bake, time: {uniform: [1, 9]}}";
    Scenario small = Fabs.withLots("steppers: [{stages: [" + bake + "]}]", "lot,wafers\nB,1\n");
    Scenario large =
        Fabs.withLots(
            "steppers: [{stages: [{name: coat, time: {uniform: [1, 9]}}, " + bake + "]}]",
            "lot,wafers\nA,1\nB,1\n");

    Recipe recipe = Fabs.lots(large).get(1).recipes().get(0);

    assertThat(recipe.time(1))
        .isEqualTo(Fabs.lots(small).get(0).recipes().get(0).time(0))
        .isNotEqualTo(recipe.time(0));
  }

  @Test
  void neighbouringSeedsAndReplicationsShareNoStream() {
    Set<Long> keys = new HashSet<>();
    for (int seed = 0; seed < 50; seed++) {
      for (int replication = 1; replication <= 50; replication++) {
        for (Purpose purpose : Purpose.values()) {
          keys.add(new Streams(seed, replication).key(purpose));
        }
      }
    }
    assertThat(keys).hasSize(50 * 50 * Purpose.values().length);
  }

  private static Scenario oneStage(String keys, String... settings) {
    return Fabs.scenario(
        "{steppers: [{stages: [{name: a, " + keys + "}]}], lots: {per-shift: 1, wafers: 20}}",
        settings);
  }

  private static int[] sizes(double share) {
    return Fabs.generated(oneStage("time: 1", "lots.yield=" + share), 1, DRAWS).stream()
        .mapToInt(Lot::wafers)
        .toArray();
  }

  private static double[] waferTimes(Scenario scenario, int stage) {
    WaferTimes times = WaferTimes.drawn(scenario, new Streams(1, 1));
    Stepper stepper = scenario.fleet().steppers().get(0);
    return Fabs.generated(scenario, 1, DRAWS / 20).stream()
        .flatMap(lot -> Arrays.stream(times.of(lot, stepper)))
        .mapToDouble(wafer -> Millis.toMinutes(wafer[stage]))
        .toArray();
  }

  private static void assertMoments(double[] values, double mean, double variance) {
    Samples.assertMean(values, mean, 0.015);
    Samples.assertMean(
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray(), variance, 0.045);
  }
}
