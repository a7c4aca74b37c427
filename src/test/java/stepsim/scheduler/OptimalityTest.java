package stepsim.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.AllPlans;
import stepsim.testing.Fabs;
import stepsim.testing.SchedulerCall;
import stepsim.testing.Slow;
import stepsim.testing.Taillard;

/** Bound, brute-force optimum and plans, on odd fleets that are empty or in mid-work. */
class OptimalityTest {
  @Property(tries = 1500, seed = "1993")
  void theBoundIsAtMostTheOptimumWhichAutoFindsAndNoSchedulerBeats(@ForAll long seed) {
    checkAgainstBruteForce(SchedulerCall.of(seed));
  }

  @Property(tries = 1500, seed = "2504")
  void theBoundAndTheOptimumHoldThroughKnownStops(@ForAll long seed) {
    checkAgainstBruteForce(SchedulerCall.withKnownStops(seed));
  }

  @Property(tries = 1500, seed = "2604")
  void theBoundAndTheOptimumHoldWithLayersAndSkips(@ForAll long seed) {
    checkAgainstBruteForce(SchedulerCall.withLayers(seed));
  }

  private static void checkAgainstBruteForce(List<SchedulerCall> calls) {
    for (SchedulerCall call : calls) {
      int most = call.state().steppers().size() <= 2 ? 6 : 5;
      List<Lot> lots = call.lots().subList(0, Math.min(most, call.lots().size()));
      Emulator emulator = new Emulator(call.state(), lots, EmulatorMode.TOOL);
      long optimum = bruteForce(emulator);

      assertThat(LowerBound.of(emulator)).isLessThanOrEqualTo(optimum);
      assertThat(schedule("auto", 1, call.state(), lots).predictedMakespan()).isEqualTo(optimum);
      assertThat(schedule("ga-tabu", 50, call.state(), lots).predictedMakespan())
          .isGreaterThanOrEqualTo(optimum);
    }
  }

  @Property(tries = 600, seed = "1989")
  void everySchedulerReportsTheEmulatorsMakespanAndAutoIsNeverWorseThanFifo(@ForAll long seed) {
    checkEveryScheduler(SchedulerCall.of(seed));
  }

  @Property(tries = 400, seed = "2505")
  void everySchedulerReportsItsMakespanThroughKnownStops(@ForAll long seed) {
    checkEveryScheduler(SchedulerCall.withKnownStops(seed));
  }

  private static void checkEveryScheduler(List<SchedulerCall> calls) {
    for (SchedulerCall call : calls) {
      Emulator emulator = new Emulator(call.state(), call.lots(), EmulatorMode.TOOL);
      Map<String, Long> makespans = new HashMap<>();
      for (String name : Schedulers.NAMES) {
        Schedule schedule = schedule(name, 600, call.state(), call.lots());
        long emulated =
            emulator.timetable(schedule.plan()).stream()
                .mapToLong(LotTimes::returned)
                .max()
                .orElseThrow();
        assertThat(schedule.predictedMakespan())
            .as(name)
            .isEqualTo(emulated)
            .isGreaterThanOrEqualTo(LowerBound.of(emulator));
        makespans.put(name, emulated);
      }
      assertThat(makespans.get("auto")).isLessThanOrEqualTo(makespans.get("fifo"));
    }
  }

  /**
   * Small lots on few ports, where the bound rests on how the first and last lots are staggered.
   */
  @Property(tries = 400, seed = "15")
  void theBoundHoldsWhereThePortsAreTheBottleneck(@ForAll long seed) {
    Random random = new Random(seed);
    int steppers = 1 + random.nextInt(2);
    Scenario scenario =
        Fabs.baseline(
            "steppers.0.count=" + steppers,
            "steppers.0.ports=" + (2 + random.nextInt(3 - steppers)),
            "steppers.0.load=" + random.nextInt(20),
            "steppers.0.mask-change=" + random.nextInt(4),
            "lots.yield=" + (1 + random.nextInt(15)) + "%",
            "seed=" + seed);
    List<Lot> lots = Fabs.generated(scenario, 1, 3 + random.nextInt(5));
    Emulator emulator = new Emulator(FabState.empty(scenario.fleet()), lots, EmulatorMode.TOOL);

    assertThat(LowerBound.of(emulator)).isLessThanOrEqualTo(bruteForce(emulator));
  }

  @Property(tries = 60, seed = "7")
  void autoFindsTheOptimumOfSevenLots(@ForAll long seed) {
    for (SchedulerCall call : SchedulerCall.of(seed)) {
      if (call.lots().size() >= 7 && call.state().steppers().size() <= 3) {
        List<Lot> lots = call.lots().subList(0, 7);
        Emulator emulator = new Emulator(call.state(), lots, EmulatorMode.TOOL);

        assertThat(schedule("auto", 1, call.state(), lots).predictedMakespan())
            .isEqualTo(bruteForce(emulator))
            .isGreaterThanOrEqualTo(LowerBound.of(emulator));
      }
    }
  }

  /** Taillard's first instance, whose optimum is proved. */
  @ParameterizedTest
  @CsvSource({"unlimited, 1278", "0, 1374"})
  @Slow
  void autoReachesThePublishedMakespansOfAFlowShop(String buffers, int minutes) {
    Scenario scenario = Fabs.withLots(Taillard.tool(5, buffers), Taillard.lots(873_654_221, 20, 5));

    Schedule schedule =
        schedule("auto", 500_000, FabState.empty(scenario.fleet()), Fabs.lots(scenario));

    assertThat(schedule.predictedMakespan()).isEqualTo(Fabs.minutes(minutes));
    assertThat(PlanStudy.simulate(scenario, schedule.plan()).makespan())
        .isEqualTo(Fabs.minutes(minutes));
  }

  @Test
  void autoStopsWhenItMeetsTheBound() {
    Scenario scenario =
        Fabs.scenario(
            "{steppers: [{count: 2, stages: [{name: x, time: 1}]}], lots: {per-shift: 1, wafers:"
                + " 3}}");

    Schedule schedule =
        schedule(
            "auto", 1_000_000, FabState.empty(scenario.fleet()), Fabs.generated(scenario, 1, 40));

    assertThat(schedule.predictedMakespan())
        .isEqualTo(schedule.lowerBound())
        .isEqualTo(Fabs.minutes(60));
    assertThat(schedule.evaluations()).isEqualTo(1);
  }

  @Test
  void autoCanStopOnceItIsNearTheBound() {
    Scenario scenario = Fabs.baseline("scheduler.stop-within=0.5%");

    Schedule schedule =
        Schedulers.of(scenario.scheduler(), EmulatorMode.TOOL)
            .schedule(FabState.empty(scenario.fleet()), Fabs.generated(scenario, 1, 60), 1);

    assertThat(schedule.predictedMakespan())
        .isBetween(schedule.lowerBound() + 1, (long) (1.005 * schedule.lowerBound()));
    assertThat(schedule.evaluations()).isLessThan(scenario.scheduler().evaluations());
  }

  @Test
  void underAnEvaluationBudgetThePlanDoesNotDependOnTheThreads() {
    Scenario scenario =
        Fabs.scenario(
            "{steppers: [{count: 2, stages: [{name: x, time: {uniform: [1, 9]}}]}], lots:"
                + " {per-shift: 1, wafers: 1}}");
    List<Lot> lots = Fabs.generated(scenario, 1, 9);
    Budget fourSearches = Budget.ofEvaluations(80_001);
    IntFunction<Schedule> onThreads =
        threads ->
            Schedulers.of(Schedulers.DEFAULT, EmulatorMode.TOOL, fourSearches, threads)
                .schedule(FabState.empty(scenario.fleet()), lots, 1);

    assertThat(onThreads.apply(1))
        .isEqualTo(onThreads.apply(3))
        .extracting(Schedule::evaluations)
        .isEqualTo(80_001L);
  }

  private static Schedule schedule(String name, long budget, FabState state, List<Lot> lots) {
    return Schedulers.of(new SchedulerChoice(name, budget), EmulatorMode.TOOL)
        .schedule(state, lots, 1);
  }

  private static long bruteForce(Emulator emulator) {
    LongSummaryStatistics makespans = new LongSummaryStatistics();
    AllPlans.forEach(
        emulator, returns -> makespans.accept(Arrays.stream(returns).max().orElseThrow()));
    return makespans.getMin();
  }
}
