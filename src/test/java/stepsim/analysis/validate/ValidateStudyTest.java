package stepsim.analysis.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;
import stepsim.study.Verdict;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;
import stepsim.testing.Slow;

class ValidateStudyTest {
  private static final TaskRunner THREADS = TaskRunner.onThreads(2);
  private static final List<String> SMALL =
      List.of(
          "noise=0",
          "lots={per-shift: 12, yield: 50%}",
          "shifts={count: 5, length: 2 h}",
          "scheduler=fifo",
          "replications=3");

  /** 100 min of work, on a stepper that is expected to lose a quarter as much again. */
  private static final String FAILING =
      "steppers: [{failures: {between: {exponential: 8}, repair: {uniform: [1, 3]}}, stages:"
          + " [{name: x, time: 4}]}]";

  private static final Map<String, List<String>> EFFECTS =
      Map.of(
          "noise", List.of("noise=0.2", "steppers.0.stages.peb.per=wafer"),
          "buffers", List.of("steppers.0.buffers=0", "emulator=paper"),
          "failures", List.of("steppers.0.failures={between: {exponential: 90}, repair: 5}"),
          "maintenance", List.of("steppers.0.maintenance={every-wafers: 50, time: 5}"),
          "transport", List.of("transport.vehicles=1", "steppers.0.load={uniform: [1, 9]}"),
          "robots", List.of("steppers.0.robots={stages: [aligner, peb], move: 6 s}"),
          "chamber_order",
              List.of(
                  "steppers.0.chamber-order=arrival",
                  "steppers.0.stages.soft-bake.time={uniform: [1, 20]}"),
          "mask_change", List.of("steppers.0.mask-change-starts=on-arrival"),
          "rework", List.of("rework=10%"));

  static Set<String> effects() {
    return new TreeSet<>(EFFECTS.keySet());
  }

  @ParameterizedTest
  @MethodSource("effects")
  void withOneEffectAllTheErrorIsPutOnIt(String effect) {
    assertOnlyCause(effect, validate(EFFECTS.get(effect)));
  }

  @ParameterizedTest
  @MethodSource("effects")
  void theSameHoldsWithLayersThatSkipStages(String effect) {
    String layers =
        "layers=[{name: a, skips: [soft-bake, hard-bake]}, {name: b, times: {peb: {uniform: [1,"
            + " 4]}}}]";

    assertOnlyCause(
        effect, validate(Stream.concat(EFFECTS.get(effect).stream(), Stream.of(layers)).toList()));
  }

  private static void assertOnlyCause(String effect, ValidateResult result) {
    Estimate error = result.validation().errorPercent().orElseThrow();

    assertThat(error.mean()).isNotZero();
    assertThat(result.causes())
        .filteredOn(cause -> cause.present() || cause.percent().mean() != 0)
        .containsExactly(new ValidateResult.Cause(effect, true, error));
  }

  @Test
  void withNoEffectTheErrorIsExactlyZero() {
    ValidateResult result =
        validate(
            List.of(
                "steppers.0.buffers=1",
                "lots.hot=20%",
                "stocker.capacity=9",
                "shifts.replan=true"));

    assertThat(result.validation().maxAbsoluteError()).contains(0L);
    assertThat(result.causes())
        .hasSize(10)
        .allMatch(cause -> !cause.present() && cause.percent().mean() == 0);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void withSeveralEachHasTheErrorThatItMakesAloneAndThePartsAddUp() {
    List<String> chosen =
        List.of("buffers", "failures", "maintenance", "robots", "mask_change", "rework");
    ValidateResult result =
        validate(chosen.stream().flatMap(name -> EFFECTS.get(name).stream()).toList());
    Map<String, Double> parts = new HashMap<>();
    result.causes().forEach(cause -> parts.put(cause.name(), cause.percent().mean()));

    for (String effect : chosen) {
      assertThat(parts.get(effect))
          .as(effect)
          .isEqualTo(
              validate(EFFECTS.get(effect)).validation().errorPercent().orElseThrow().mean());
    }
    assertThat(parts.get("interaction")).isNotZero();
    assertThat(parts.values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(result.validation().errorPercent().orElseThrow().mean(), within(1e-9));
  }

  @Test
  @Slow
  void randomPlansWithoutBuffersTakeSixToSevenPercentLongerThanThePaperSays() {
    List<ValidateResult> results =
        LongStream.rangeClosed(1, 100)
            .mapToObj(ValidateStudyTest::randomPlanWithoutBuffers)
            .toList();

    assertThat(results).extracting(ValidateResult::verdict).containsOnly(Verdict.FAIL);
    assertThat(
            results.stream()
                .mapToDouble(one -> one.validation().errorPercent().orElseThrow().mean())
                .average()
                .orElseThrow())
        .isBetween(6.0, 7.0);
  }

  /** A count of 179 to 198 holds for all but 0.1% of right programs. */
  @Test
  void over200SeedsTheIntervalCoversTheTrueErrorAbout95TimesIn100() {
    Scenario scenario = Fabs.withLots(FAILING, "lot,wafers\nA,25\n");

    long covered =
        LongStream.rangeClosed(1, 200)
            .mapToObj(
                seed ->
                    ValidateStudy.ofPlan(
                        scenario.copy().seed(seed).build(),
                        Fabs.inListOrder(scenario),
                        Map.of(),
                        THREADS))
            .map(
                result -> result.validation().errorPercent().orElseThrow().interval().orElseThrow())
            .filter(range -> range.low() <= 25 && 25 <= range.high())
            .count();

    assertThat(covered).isBetween(179L, 198L);
  }

  @Test
  @Slow
  void over200SeedsTheAllowanceCoversAbout95PercentOfShiftsThatItWasNotFittedOn() {
    Scenario scenario =
        Fabs.scenario(
            FAILING,
            "lots={per-shift: 3, yield: 30%}",
            "shifts={count: 10, length: 3 h}",
            "scheduler=fifo");
    LongFunction<ValidateResult> onSeed =
        seed -> ValidateStudy.ofShifts(scenario.copy().seed(seed).build(), THREADS);
    double[] byPercent = new double[200];
    double[] byMinutes = new double[200];

    for (int seed = 0; seed < 200; seed++) {
      Allowance allowance = onSeed.apply(seed).allowance().orElseThrow();
      List<ShiftResult.Makespans> fresh =
          onSeed.apply(1_000 + seed).shifts().stream()
              .flatMap(one -> one.validated().stream())
              .toList();
      byPercent[seed] = share(fresh, both -> both.errorPercent() <= allowance.percent());
      byMinutes[seed] =
          share(fresh, both -> both.simulated() <= both.predicted() + allowance.millis());
    }

    System.out.println(
        "ALLOWANCE " + Arrays.stream(byPercent).average() + Arrays.stream(byMinutes).average());
    Samples.assertMean(byPercent, 96 / 101.0, 0.01);
    Samples.assertMean(byMinutes, 96 / 101.0, 0.01);
  }

  @ParameterizedTest
  @CsvSource({"700, 10, UNDECIDED", "700, 20000, FAIL", "7, 10, PASS"})
  void failuresThatAreTooRareToHaveBeenSeenAreNoPassIfTheyWouldMatter(
      int repair, int replications, Verdict verdict) {
    String failures = "steppers.0.failures={between: {exponential: 10000}, repair: " + repair + "}";
    Scenario scenario =
        Fabs.withLots(FAILING, "lot,wafers\nA,5\n", failures, "replications=" + replications);

    ValidateResult result =
        ValidateStudy.ofPlan(scenario, Fabs.inListOrder(scenario), Map.of(), THREADS);

    assertThat(result.verdict()).isEqualTo(verdict);
  }

  @Test
  void tooFewShiftsGiveNoAllowance() {
    assertThat(validate(EFFECTS.get("rework")).allowance()).isEmpty();
  }

  private static double share(
      List<ShiftResult.Makespans> shifts, Predicate<ShiftResult.Makespans> test) {
    return (double) shifts.stream().filter(test).count() / shifts.size();
  }

  private static ValidateResult randomPlanWithoutBuffers(long seed) {
    Scenario generated =
        Fabs.baseline(
            "noise=0",
            "steppers.0.buffers=0",
            "emulator=paper",
            "lots.yield=90%",
            "replications=2",
            "seed=" + seed);
    List<LotTicket> lots = Fabs.generated(generated, 1, 60).stream().map(Lot::ticket).toList();
    // The lots are drawn independently, so their own order is a random one.
    Plan plan =
        new Plan(
            IntStream.range(0, 60)
                .mapToObj(i -> new Plan.Assignment(1 + i % 2, lots.get(i).name()))
                .toList());
    return ValidateStudy.ofPlan(
        generated.copy().supply(new Supply.Listed(lots)).build(), plan, Map.of(), THREADS);
  }

  private static ValidateResult validate(List<String> settings) {
    String[] all = Stream.concat(SMALL.stream(), settings.stream()).toArray(String[]::new);
    return ValidateStudy.ofShifts(Fabs.baseline(all), THREADS);
  }
}
