package stepsim.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;
import stepsim.testing.RandomCalendars;
import stepsim.testing.RandomFab;
import stepsim.testing.SchedulerCall;

/** Searches plan around the maintenance on the calendar. */
class KnownStopsPlanningTest {
  private static final String SECOND_STEPPER_STOPS =
      """
      steppers:
        - stages: [{name: scanner, time: 1, mask: true}]
        - stages: [{name: scanner, time: 1, mask: true}]
          maintenance: [{every: 7 d, first: 10, time: 4 h}]
      """;

  /** On stepper 2 a lot would be caught by the stop at minute 10, and be back at 265. */
  @ParameterizedTest
  @MethodSource("everySchedulerAndObjective")
  void bothLotsGoToTheStepperThatDoesNotStop(String scheduler, String objective) {
    Scenario scenario =
        Fabs.withLots(
            SECOND_STEPPER_STOPS,
            "lot,wafers,due\nA,25,60\nB,25,60\n",
            "scheduler.name=" + scheduler,
            "scheduler.objective=" + objective,
            "scheduler.evaluations=200");

    ScheduleResult result = schedule(scenario);

    assertThat(result.times().lots()).extracting(LotTimes::stepper).containsExactly(1, 1);
    assertThat(result.times().lots())
        .extracting(LotTimes::returned)
        .containsExactlyInAnyOrder(Fabs.minutes(25), Fabs.minutes(50));
    assertThat(PlanStudy.simulate(scenario, result.times().plan()).lateLots()).isZero();
  }

  /**
   * Stepper 2 can finish two lots of 5 min before it stops, which leaves 18 lots or 90 min for
   * stepper 1. The batch is too large for the exhaustive search. The paper's methods give stepper 1
   * one lot more, as they do without stops: the lot that passes a stepper's share is its last.
   */
  @ParameterizedTest
  @MethodSource("everyScheduler")
  void aStepperIsFilledUpToItsStop(String scheduler) {
    String rows =
        IntStream.range(0, 20).mapToObj(lot -> "L" + lot + ",5\n").collect(Collectors.joining());
    Scenario scenario =
        Fabs.withLots(
            SECOND_STEPPER_STOPS,
            "lot,wafers\n" + rows,
            "scheduler.name=" + scheduler,
            "scheduler.evaluations=200");

    ScheduleResult result = schedule(scenario);

    boolean isPapers = !List.of("auto", "fifo").contains(scheduler);
    assertThat(result.times().makespan()).isEqualTo(Fabs.minutes(isPapers ? 95 : 90));
    assertThat(result.lowerBound()).isEqualTo(Fabs.minutes(90));
  }

  /**
   * Lots of 13, 11 and 6 min just fill the 30 min before the stop, which leaves 61 of the 91 min
   * for stepper 1. In list order, stepper 2 gets less and the plan takes longer.
   */
  @Test
  void autoFindsTheLotsThatJustFitBeforeAStop() {
    String list = "lot,wafers\nA,4\nB,4\nC,13\nD,4\nE,11\nF,4\nG,6\nH,4\nI,4\nJ,37\n";
    Scenario scenario =
        Fabs.withLots(SECOND_STEPPER_STOPS, list, "steppers.1.maintenance={at: 30, time: 4 h}");

    ScheduleResult result = schedule(scenario);

    assertThat(result.times().makespan()).isEqualTo(Fabs.minutes(61));
    assertThat(result.isOptimal()).isTrue();
    assertThat(schedule(Schedulers.underFifo(scenario)).times().makespan())
        .isGreaterThan(Fabs.minutes(61));
  }

  /** Here the brute force plays every plan in the simulation, so it owes the emulator nothing. */
  @Property(tries = 300, seed = "2509")
  void autoEqualsTheBestOfAllSimulatedPlans(@ForAll long seed) {
    Scenario whole = RandomCalendars.addTo(new RandomFab(seed).listed(), seed);
    List<LotTicket> all = Fabs.tickets(whole);
    // Priorities would rule some plans out, so only lots of one priority are kept.
    List<LotTicket> lots =
        all.stream().filter(lot -> lot.priority() == all.get(0).priority()).limit(4).toList();
    Scenario scenario = whole.copy().listing(lots).scheduler(Schedulers.DEFAULT).build();

    long best =
        plans(lots, scenario.fleet().size()).stream()
            .mapToLong(rows -> PlanStudy.simulate(scenario, new Plan(rows)).makespan())
            .min()
            .orElseThrow();

    ScheduleResult result = schedule(scenario);
    assertThat(result.times().makespan()).isEqualTo(best);
    assertThat(result.lowerBound()).isEqualTo(best);
  }

  /** A search also tries guessed times, and a guess can be sooner than any plan allows. */
  @Property(tries = 100, seed = "2510")
  void aCustomObjectiveIsNeverAskedAboutAReturnTooSoonToHappen(@ForAll long seed) {
    for (SchedulerCall call : SchedulerCall.withKnownStops(seed)) {
      long[] soonest = new LowerBound(call.emulator()).soonestReturns();
      List<String> names = call.lots().stream().map(Lot::name).toList();
      Objective strict =
          (lot, returned) -> {
            assertThat(returned - call.state().time())
                .isGreaterThanOrEqualTo(soonest[names.indexOf(lot.name())]);
            return (double) returned * lot.wafers();
          };
      for (String name : Schedulers.NAMES) {
        Schedulers.of(
                new SchedulerChoice(name, 1),
                EmulatorMode.TOOL,
                BatchCosts.alone(strict),
                Budget.ofEvaluations(500),
                1)
            .schedule(call.state(), call.lots(), 1);
      }
    }
  }

  /** Lists every order of the lots, with every choice of qualified steppers. */
  private static List<List<Plan.Assignment>> plans(List<LotTicket> lots, int steppers) {
    if (lots.isEmpty()) {
      return List.of(List.of());
    }
    LotTicket lot = lots.get(0);
    List<List<Plan.Assignment>> plans = new ArrayList<>();
    for (List<Plan.Assignment> rest : plans(lots.subList(1, lots.size()), steppers)) {
      for (int stepper : IntStream.rangeClosed(1, steppers).filter(lot::mayRunOn).toArray()) {
        for (int row = 0; row <= rest.size(); row++) {
          // Only the order among one stepper's lots matters, so other rows would repeat a plan.
          if (row == rest.size() || rest.get(row).stepper() == stepper) {
            List<Plan.Assignment> rows = new ArrayList<>(rest);
            rows.add(row, new Plan.Assignment(stepper, lot.name()));
            plans.add(rows);
          }
        }
      }
    }
    return plans;
  }

  private static ScheduleResult schedule(Scenario scenario) {
    Budget budget = Budget.ofEvaluations(scenario.scheduler().evaluations());
    Objective objective = Objectives.of(scenario.scheduler());
    return PlanStudy.schedule(scenario, Schedulers.ofBatch(scenario, objective, budget, 1));
  }

  static List<String> everyScheduler() {
    return Schedulers.NAMES;
  }

  static Stream<String[]> everySchedulerAndObjective() {
    return Schedulers.NAMES.stream()
        .flatMap(
            name -> Objectives.NAMES.stream().map(objective -> new String[] {name, objective}));
  }
}
