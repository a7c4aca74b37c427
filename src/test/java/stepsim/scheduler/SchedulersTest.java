package stepsim.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.PlanResult;
import stepsim.testing.Fabs;
import stepsim.testing.Priorities;
import stepsim.testing.RandomFab;
import stepsim.testing.Slow;

class SchedulersTest {
  @Test
  void fifoSendsEachLotInTurnToTheStepperThatFinishesItFirst() {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: x, time: 3}]}, {stages: [{name: x, time: 1}]}]",
            "lot,wafers\nA,2\nB,2\nC,2\nD,1\n");

    Schedule schedule = schedule(scenario, "fifo", 1);

    // C would be back at 6 on either stepper, and a tie goes to the first.
    assertThat(Fabs.describe(schedule.plan())).isEqualTo("2:A 2:B 1:C 2:D");
    assertThat(schedule.predictedMakespan()).isEqualTo(Fabs.minutes(6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga-tabu", "ga", "tabu", "sa", "mmas", "paco", "pso"})
  void everySearchFindsTheOptimumOfJohnsonsRule(String name) {
    String lots =
        "lot,wafers,a,b\nA,1,5,2\nB,1,1,6\nC,1,9,7\nD,1,3,8\nE,1,10,4\nF,1,4,9\nG,1,8,3\nH,1,7,5\n";
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{ports: unlimited, stages: [{name: a, time: 1}, {name: b, time: 1}]}]",
            lots);

    // Johnson's order B D F C H E G A meets the bound: 47 min at a, then the least time at b.
    assertThat(schedule(scenario, name, 5_000).predictedMakespan()).isEqualTo(Fabs.minutes(49));
    assertThat(schedule(scenario, "fifo", 1).predictedMakespan()).isGreaterThan(Fabs.minutes(49));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga-tabu", "ga", "tabu", "sa", "mmas", "paco"})
  @Slow
  void aSearchBeatsChanceAtEqualBudget(String name) {
    Scenario scenario = Fabs.baseline("lots.yield=15%");
    List<Lot> lots = Fabs.generated(scenario, 1, 30);
    FabState empty = FabState.empty(scenario.fleet());
    Scheduler oneRandomOrder = Schedulers.of(new SchedulerChoice("ga-tabu", 1), EmulatorMode.TOOL);
    long chance =
        LongStream.range(0, 5_000)
            .map(seed -> oneRandomOrder.schedule(empty, lots, seed).predictedMakespan())
            .min()
            .orElseThrow();

    Schedule searched =
        Schedulers.of(new SchedulerChoice(name, 5_000), EmulatorMode.TOOL).schedule(empty, lots, 1);

    assertThat(searched.predictedMakespan()).isLessThan(chance);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 99, 100, 101, 250, 7_777})
  void gaTabuSpendsExactlyItsBudget(long budget) {
    Scenario scenario =
        Fabs.withLots("steppers: [{stages: [{name: x, time: 1}]}]", "lot,wafers\nA,1\nB,2\nC,3\n");

    assertThat(schedule(scenario, "ga-tabu", budget).evaluations()).isEqualTo(budget);
  }

  @Test
  void withBudgetToSpareGaTabuStopsAfter3000GenerationsWithoutGain() {
    Scenario scenario =
        Fabs.withLots("steppers: [{stages: [{name: x, time: 1}]}]", "lot,wafers\nA,1\nB,1\n");

    // The first best, the pool, 3,000 generations, and one swap per tabu step: at ages 20, 30 and
    // 40, and at 45, 50, ... 3,000.
    assertThat(schedule(scenario, "ga-tabu", 10_000_000).evaluations())
        .isEqualTo(1 + 100 + 3_000 * 100 + 3 + 592);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: ga, population: 10, crossover-rate: 0.4, mutation-rate: 0.1, max-iterations: 3} | 25
          {name: tabu, patience: 5}                                                             | 6
          {name: sa, evaluations: 77}                                                           | 77
          {name: mmas, ants: 2}                                                                 | 16
          {name: paco, ants: 2}                                                                 | 18
          {name: pso, particles: 3, flights: 4}                                                 | 15
          """)
  void parametersFromTheScenarioSetTheLengthOfASearch(String scheduler, long evaluations) {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: x, time: 1}]}]",
            "lot,wafers\nA,1\nB,1\n",
            "scheduler=" + scheduler);

    // With two lots, NEH takes 2 evaluations, an ant 1, and any pass over the lots 2.
    Schedule schedule =
        Schedulers.of(scenario.scheduler(), EmulatorMode.TOOL)
            .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario), 1);

    assertThat(schedule.evaluations()).isEqualTo(evaluations);
  }

  @Property(tries = 300, seed = "7")
  void everyPlanKeepsToPriorityAndQualificationAndHasItsPredictedMakespan(@ForAll long seed) {
    Scenario scenario = new RandomFab(seed).listed();
    for (String name : Schedulers.NAMES) {
      Schedule schedule = schedule(scenario, name, 300);
      PlanResult played = PlanStudy.simulate(scenario, schedule.plan());

      assertThat(schedule).isEqualTo(schedule(scenario, name, 300));
      assertThat(schedule.predictedMakespan()).isEqualTo(played.makespan());
      assertThat(played.lots()).allMatch(lot -> lot.lot().mayRunOn(lot.stepper()));
      assertThat(Priorities.areKeptIn(played)).as(name).isTrue();
    }
  }

  private static Schedule schedule(Scenario scenario, String name, long budget) {
    return Schedulers.of(new SchedulerChoice(name, budget), EmulatorMode.TOOL)
        .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario), 1);
  }
}
