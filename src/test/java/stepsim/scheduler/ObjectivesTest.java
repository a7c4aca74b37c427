package stepsim.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.CostBound;
import stepsim.scheduler.cost.Objectives;
import stepsim.study.ScheduleResult;
import stepsim.testing.AllPlans;
import stepsim.testing.Fabs;
import stepsim.testing.SchedulerCall;

/** Plans and bounds under tardiness and cycle time, on odd fleets that are empty or in mid-work. */
class ObjectivesTest {

  private static final List<String> OBJECTIVES = List.of("tardiness", "cycle-time");

  /** In tenths, since so are the weights: it is then exact. */
  private record Result(long cost, long makespan) {
    static final Comparator<Result> ORDER =
        Comparator.comparingLong(Result::cost).thenComparingLong(Result::makespan);
  }

  @Property(tries = 400, seed = "1956")
  void autoFindsTheOptimumWhichNoBoundExceedsAndTiesGoToTheShorterMakespan(@ForAll long seed) {
    checkAgainstBruteForce(SchedulerCall.of(seed), seed);
  }

  @Property(tries = 400, seed = "2506")
  void theCostBoundAndTheOptimumHoldThroughKnownStops(@ForAll long seed) {
    checkAgainstBruteForce(SchedulerCall.withKnownStops(seed), seed);
  }

  private static void checkAgainstBruteForce(List<SchedulerCall> calls, long seed) {
    for (SchedulerCall whole : calls) {
      SchedulerCall call = whole.withTerms(whole.state().steppers().size() <= 2 ? 6 : 5, seed);
      for (String objective : OBJECTIVES) {
        Result optimum = bruteForce(call, objective);
        Schedule schedule = schedule("auto", objective, 1, call);

        assertThat(result(call, objective, schedule)).isEqualTo(optimum);
        assertThat(10 * schedule.costBound()).isCloseTo((double) optimum.cost(), within(0.01));
        assertThat(10 * bound(call, objective)).isLessThanOrEqualTo(optimum.cost() + 0.01);
      }
    }
  }

  /** Too many for the exhaustive search. */
  @Property(tries = 25, seed = "8")
  @Tag("slow")
  void annealingFindsTheOptimumOfEightLots(@ForAll long seed) {
    for (SchedulerCall whole : SchedulerCall.of(seed)) {
      if (whole.lots().size() >= 8 && whole.state().steppers().size() <= 2) {
        SchedulerCall call = whole.withTerms(8, seed);
        for (String objective : OBJECTIVES) {
          Result optimum = bruteForce(call, objective);
          Schedule schedule = schedule("auto", objective, 400_000, call);

          assertThat(result(call, objective, schedule)).isEqualTo(optimum);
          assertThat(10 * schedule.costBound()).isLessThanOrEqualTo(optimum.cost() + 0.01);
        }
      }
    }
  }

  @Property(tries = 200, seed = "1964")
  void everySearchKeepsTheRulesAndTheBoundAndAutoIsNeverWorseThanFifo(@ForAll long seed) {
    checkEverySearch(SchedulerCall.of(seed), seed);
  }

  @Property(tries = 150, seed = "2507")
  void everySearchKeepsTheRulesAndTheBoundThroughKnownStops(@ForAll long seed) {
    checkEverySearch(SchedulerCall.withKnownStops(seed), seed);
  }

  private static void checkEverySearch(List<SchedulerCall> calls, long seed) {
    for (SchedulerCall whole : calls) {
      SchedulerCall call = whole.withTerms(25, seed);
      for (String objective : OBJECTIVES) {
        Map<String, Result> results = new HashMap<>();
        for (String name : Schedulers.NAMES) {
          Schedule schedule = schedule(name, objective, 600, call);
          results.put(name, result(call, objective, schedule));

          assertThat(schedule.predictedMakespan()).as(name).isEqualTo(results.get(name).makespan());
        }

        double bound = 10 * bound(call, objective);
        assertThat(results.values()).allMatch(result -> result.cost() + 0.01 >= bound);
        assertThat(List.of(results.get("auto"), results.get("fifo")))
            .isSortedAccordingTo(Result.ORDER);
      }
    }
  }

  /** Smith (1956): on one machine, the least time for its weight goes first. */
  @Test
  void onOneStageCycleTimeGivesSmithsOrderAndProvesIt() {
    Random random = new Random(1956);
    StringBuilder list = new StringBuilder("lot,wafers,x,weight\n");
    Map<String, Double> ratios = new HashMap<>();
    for (int lot = 0; lot < 60; lot++) {
      int wafers = 1 + random.nextInt(25);
      int seconds = 30 + random.nextInt(600);
      int weight = 1 + random.nextInt(9);
      list.append("L" + lot + "," + wafers + "," + seconds + " s," + weight + "\n");
      ratios.put("L" + lot, (double) wafers * seconds / weight);
    }
    Scenario scenario =
        Fabs.withLots(
            "{steppers: [{stages: [{name: x, time: 1}]}], scheduler: {objective: cycle-time}}",
            list.toString());

    ScheduleResult result = PlanStudy.schedule(scenario, Schedulers.of(scenario));

    assertThat(result.times().lots()).extracting(lot -> ratios.get(lot.lot().name())).isSorted();
    assertThat(result.isOptimal()).isTrue();
    assertThat(result.evaluations()).isEqualTo(1);
  }

  /** In list order the lots take as long, and each is late. Backwards, none is. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga-tabu", "ga", "tabu", "sa", "mmas", "paco", "pso"})
  void everySearchHeedsTheObjective(String name) {
    Scenario scenario =
        Fabs.withLots(
            "{steppers: [{stages: [{name: x, time: 1}]}]}",
            "lot,wafers,due\nA,5,15\nB,4,10\nC,3,6\nD,2,3\nE,1,1\n",
            "scheduler.name=" + name,
            "scheduler.objective=tardiness",
            "scheduler.evaluations=2000");

    assertThat(Fabs.describe(PlanStudy.schedule(scenario, Schedulers.of(scenario)).times().plan()))
        .isEqualTo("1:E 1:D 1:C 1:B 1:A");
  }

  private static Schedule schedule(String name, String objective, long budget, SchedulerCall call) {
    return Schedulers.of(
            new SchedulerChoice(name, budget).withObjective(objective), EmulatorMode.TOOL)
        .schedule(call.state(), call.lots(), 1);
  }

  private static double bound(SchedulerCall call, String objective) {
    Emulator emulator = call.emulator();
    Objective named = Objectives.of(Schedulers.DEFAULT.withObjective(objective));
    return CostBound.of(new BatchCosts(emulator, named), new LowerBound(emulator));
  }

  private static Result bruteForce(SchedulerCall call, String objective) {
    List<Result> best = new ArrayList<>(List.of(new Result(Long.MAX_VALUE, 0)));
    AllPlans.forEach(
        call.emulator(),
        returns ->
            best.set(
                0,
                BinaryOperator.minBy(Result.ORDER)
                    .apply(best.get(0), result(call, objective, returns))));
    return best.get(0);
  }

  private static Result result(SchedulerCall call, String objective, Schedule schedule) {
    Emulator emulator = call.emulator();
    int[][] sequences = emulator.sequences(schedule.plan());
    long[] returns = new long[call.lots().size()];
    for (int k = 0; k < sequences.length; k++) {
      assertThat(AllPlans.time(emulator, k, Arrays.stream(sequences[k]).boxed().toList(), returns))
          .as("the plan keeps the rules")
          .isTrue();
    }
    return result(call, objective, returns);
  }

  private static Result result(SchedulerCall call, String objective, long[] returns) {
    long cost = 0;
    for (int index = 0; index < returns.length; index++) {
      LotTicket lot = call.lots().get(index).ticket();
      long back = call.state().time() + returns[index];
      long from = objective.equals("tardiness") ? lot.due().orElse(back) : lot.release();
      cost += Math.round(10 * lot.weight()) * Math.max(0, back - from);
    }
    return new Result(cost, Arrays.stream(returns).max().orElseThrow());
  }
}
