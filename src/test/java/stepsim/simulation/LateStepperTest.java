package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.testing.Fabs.minutes;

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
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.experiment.replication.Replication;
import stepsim.measure.StepperUse;
import stepsim.measure.trace.SelfCheck;
import stepsim.model.Fleet;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.study.AlignerState;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;
import stepsim.testing.LateSteppers;
import stepsim.testing.RandomEffects;
import stepsim.testing.Story;

/** A stepper takes no lot before it arrives, and counts in no share until then. */
class LateStepperTest {
  /** Each stepper takes one lot at a time, and needs a minute for a wafer. */
  private static final String TWO_KINDS =
      """
      steppers:
        - {ports: 1, stages: [{name: scanner, time: 1, mask: true}]}
        - {ports: 1, stages: [{name: scanner, time: 1, mask: true}]}
      replications: 1
      """;

  private static final String ONE_LOT_EACH = "lot,wafers,steppers\nA,5,1\nB,5,2\n";

  /** The mask change of 3 min starts on arrival, and hides the load of 2 min. */
  @Test
  void aPlanStartsOnArrival() {
    Scenario scenario =
        listed(ONE_LOT_EACH, minutes(100), "steppers.1.load=2", "steppers.1.mask-change=3");

    assertThat(returnOfSecondLot(scenario)).isEqualTo(minutes(108));
  }

  /**
   * The stop from 90 to 120 would begin before the arrival. The one from 190 to 220 halts the lot.
   */
  @Test
  void maintenanceKeepsItsDatesButNoneBeginsBeforeTheArrival() {
    String lots = "lot,wafers,steppers\nA,5,1\nB,20,2\n";
    String stops =
        "steppers.1.maintenance=[{first: 90, every: 100, time: 30}, {at: 50, time: 500}]";

    assertThat(returnOfSecondLot(listed(lots, minutes(100), stops))).isEqualTo(minutes(120));
    assertThat(returnOfSecondLot(listed(lots, minutes(180), stops))).isEqualTo(minutes(230));
    assertThat(returnOfSecondLot(listed(lots, minutes(190), stops))).isEqualTo(minutes(240));
  }

  /** The stepper is new at 100, fails at 103 and is repaired at 113. */
  @Test
  void theTimeToTheFirstFailureCountsFromTheArrival() {
    Scenario scenario =
        listed(ONE_LOT_EACH, minutes(100), "steppers.1.failures={between: 3, repair: 10}");

    assertThat(PlanStudy.simulate(scenario, oneLotEach()).makespan()).isEqualTo(minutes(115));
  }

  /** Of 20 lots of 5 min, 14 fit on the first stepper and 6 on the second by minute 70. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "fifo"})
  void aScheduleUsesTheStepperFromItsArrival(String scheduler) {
    Scenario scenario = listed(lots(20), minutes(40), "scheduler=" + scheduler);

    ScheduleResult result = PlanStudy.schedule(scenario, Schedulers.of(scenario));

    assertThat(result.times().makespan()).isEqualTo(minutes(70));
    assertThat(result.lowerBound()).isEqualTo(minutes(70));
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void noScheduleWaitsForAStepperThatIsMonthsAway(String scheduler) {
    Scenario scenario =
        listed(lots(20), minutes(100_000), "scheduler=" + scheduler, "scheduler.evaluations=50");

    ScheduleResult result = PlanStudy.schedule(scenario, Schedulers.of(scenario));

    assertThat(result.times().makespan()).isEqualTo(minutes(100));
    assertThat(result.lowerBound()).isEqualTo(minutes(100));
  }

  /** The arrival at 40 is four shifts away, but sooner than the first stepper could finish. */
  @Test
  void aShiftsPlanUsesAStepperThatArrivesBeforeTheWorkIsDone() {
    RunResult result =
        Fabs.run(listed(lots(20), minutes(40), "scheduler=fifo", "shifts.length=10"));

    assertThat(result.flow().finishedAfter().orElseThrow().mean()).isEqualTo(70);
  }

  @ParameterizedTest
  @MethodSource("controls")
  void aLotWaitsForItsOnlyStepper(String control) {
    RunResult result = Fabs.run(listed(ONE_LOT_EACH, minutes(95), control, "shifts.length=10"));

    assertThat(Story.returns(result)).containsExactly("A 5", "B 100");
  }

  @ParameterizedTest
  @MethodSource("controls")
  void aRunEndsThoughAStepperNeverComes(String control) {
    String failures = "steppers.1.failures={between: 30, repair: 1}";
    String stops = "steppers.1.maintenance={every: 20, time: 1}";
    Scenario scenario =
        listed(
            ONE_LOT_EACH,
            Fleet.NEVER,
            control,
            failures,
            stops,
            "scheduler.knows-maintenance=true");

    RunResult result = Fabs.run(scenario);

    assertThat(Story.returns(result)).containsExactly("A 5");
    assertThat(result.lots().firstNeverPlanned()).containsExactly("B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheduler=fifo", "dispatch=fifo"})
  void aRunEndsThoughLotsWithoutAStepperFillTheStocker(String control) {
    String lots = "lot,wafers,steppers\nA,5,1\nB,5,2\nC,5,1\n";

    RunResult result = Fabs.run(listed(lots, Fleet.NEVER, control, "stocker.capacity=1"));

    assertThat(Story.returns(result)).containsExactly("A 5");
    assertThat(result.lots().firstNeverPlanned()).containsExactly("B", "C");
  }

  /** With one copy of the mask, the late stepper must not hold it while lot B needs it. */
  @Test
  void aStepperHoldsNoMaskBeforeItArrives() {
    String lots = "lot,wafers,mask,steppers,release\nA,5,M,1,10\nB,5,M,2,0\n";
    Scenario scenario =
        listed(lots, minutes(100), "masks={copies: 1, move: 2}", "steppers.1.mask-change=3");

    assertThat(PlanStudy.simulate(scenario, oneLotEach()).lots())
        .extracting(LotTimes::returned)
        .containsExactly(minutes(15), minutes(110));
  }

  /**
   * The second stepper is there for 250 of 400 min, and in maintenance for 50 of those. The two
   * make 400 and 200 wafers in 650 min of stepper time.
   */
  @ParameterizedTest
  @MethodSource("controls")
  void sharesCountFromTheArrival(String control) {
    RunResult result = saturated(minutes(150), control);

    Performance late = result.steppers().get(1);
    assertThat(late.aligner(AlignerState.EXPOSING).mean()).isCloseTo(0.8, within(1e-9));
    assertThat(late.aligner(AlignerState.DOWN).mean()).isCloseTo(0.2, within(1e-9));
    assertThat(late.measures().get(Measure.AVAILABILITY).mean()).isCloseTo(0.8, within(1e-9));
    assertThat(late.portOccupancy().orElseThrow().mean()).isCloseTo(1, within(1e-9));
    assertThat(result.stages().get(1).utilization().mean()).isCloseTo(0.8, within(1e-9));
    assertThat(result.fleet().wafersPerHour().mean()).isCloseTo(90, within(1e-9));
    assertThat(result.fleet().portsInUse().mean()).isCloseTo(1, within(1e-9));
    assertThat(Story.measure(result, Measure.OEE)).isCloseTo(600 / 650.0, within(1e-9));
    assertThat(result.validation().unmetStops()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {24_000_000, 24_060_000, Fleet.NEVER})
  void aStepperThatMissesTheRunChangesNoFigure(long arrival) {
    for (String control : List.of("scheduler=auto", "dispatch=fifo")) {
      RunResult result = saturated(arrival, control);

      assertThat(result.fleet().wafersPerHour().mean()).isCloseTo(60, within(1e-9));
      assertThat(result.fleet().aligner(AlignerState.EXPOSING).mean()).isCloseTo(1, within(1e-9));
      assertThat(Story.measure(result, Measure.AVAILABILITY)).isEqualTo(1);
      assertThat(result.steppers().get(1).alignerTime().values())
          .allMatch(share -> share.mean() == 0);
      assertThat(result.steppers().get(1).measures()).isEmpty();
      assertThat(result.validation().unmetStops()).isEmpty();
    }
  }

  @Property(tries = 1000, seed = "2601")
  void nothingIsLostAndStatesAddUpToTheTimeSinceTheArrival(@ForAll long seed) {
    Scenario scenario = LateSteppers.atRandom(RandomEffects.any(seed), seed);
    SelfCheck check = new SelfCheck(scenario);

    Replication result = Replication.run(scenario, Schedulers.of(scenario), 1, List.of(check));

    check.atEnd();
    long from = scenario.shifts().measuredFrom();
    for (StepperUse use : result.steppers()) {
      long arrival = scenario.fleet().steppers().get(use.stepper() - 1).availableFrom();
      long present = Math.max(0, from + result.measuredTime() - Math.max(from, arrival));
      assertThat(use.aligner().values()).allMatch(time -> time >= 0);
      assertThat(use.aligner().values().stream().mapToLong(Long::longValue).sum())
          .isEqualTo(present * use.alignerChambers());
    }
    if (scenario.shifts().count().isEmpty()) {
      assertThat(result.lotsWaiting()).isZero();
    }
  }

  private static RunResult saturated(long arrival, String control) {
    Scenario scenario =
        Fabs.scenario(
            TWO_KINDS
                + "lots: {saturate: true, wafers: 5}\n"
                + "shifts: {length: 100, count: 4, warm-up: 0}\n",
            control,
            "steppers.1.maintenance={first: 12, every: 250, time: 50}");
    return Fabs.run(LateSteppers.at(scenario, 0, arrival));
  }

  /** Returns the time on which the emulator and the simulation agree. */
  private static long returnOfSecondLot(Scenario scenario) {
    List<LotTimes> emulated = PlanStudy.emulate(scenario, oneLotEach()).lots();
    assertThat(PlanStudy.simulate(scenario, oneLotEach()).lots()).isEqualTo(emulated);
    return emulated.get(1).returned();
  }

  private static Plan oneLotEach() {
    return new Plan(List.of(new Plan.Assignment(1, "A"), new Plan.Assignment(2, "B")));
  }

  private static Scenario listed(String lots, long arrival, String... settings) {
    return LateSteppers.at(Fabs.withLots(TWO_KINDS, lots, settings), 0, arrival);
  }

  private static String lots(int count) {
    return IntStream.range(0, count)
        .mapToObj(lot -> "L" + lot + ",5\n")
        .collect(Collectors.joining("", "lot,wafers\n", ""));
  }

  static List<String> schedulers() {
    return Schedulers.NAMES;
  }

  static Stream<String> controls() {
    List<String> controls = new ArrayList<>(List.of("shifts.replan=true"));
    Schedulers.NAMES.forEach(
        name -> controls.add("scheduler={name: " + name + ", evaluations: 50}"));
    DispatchRules.NAMES.forEach(name -> controls.add("dispatch=" + name));
    return controls.stream();
  }
}
