package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.EmulatorMode;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.AlignerState;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Story;

/** Tiny stories of failures and maintenance. A failure comes after 10 min, and lasts 5. */
class StopsTest {
  private static final String TOOL = "steppers: [{stages: [{name: x, time: 4, mask: true}]}]";
  private static final String FAILS = "steppers.0.failures={between: 10, repair: 5}";
  private static final String TWO_STAGES =
      "steppers: [{buffers: 0, stages: [{name: a, time: 1}, {name: b, time: 1}]}]";
  private static final String FIRST_FAILS = "steppers.0.stages.a.failures={between: 10, repair: 5}";

  @Test
  void aStepperResumesWhereItStoodAndWorkThatEndsAsItFailsIsDone() {
    assertThat(Story.stays(TOOL, "lot,wafers\nA,5\n", FAILS))
        .containsExactly("A0 x 0-4", "A1 x 4-8", "A2 x 8-17", "A3 x 17-21", "A4 x 21-25");
  }

  @Test
  void aMaskChangeIsHaltedToo() {
    RunResult result = Story.run(TOOL, "lot,wafers\nA,1\n", FAILS, "steppers.0.mask-change=12");

    assertThat(Story.returns(result)).containsExactly("A 21");
    assertThat(
            minutesIn(
                result, 21, AlignerState.CHANGING_MASK, AlignerState.DOWN, AlignerState.EXPOSING))
        .containsExactly(12L, 5L, 4L);
  }

  @Test
  void aBlockedWaferStaysBlockedThroughAFailure() {
    // Without failures: b from 1 to 21 and from 21 to 41. Each 10 min of work bring a repair.
    assertThat(Story.stays(TWO_STAGES, "lot,wafers,b\nA,2,20\n", FAILS))
        .containsExactlyInAnyOrder("A0 a 0-1", "A1 a 1-31", "A0 b 1-31", "A1 b 31-61");
  }

  @ParameterizedTest
  @CsvSource({"4, 19, 2", "10, 22, 5"})
  void afterOverlappingStopsAStepperWorksAgainWhenTheLastEnds(int length, int back, int scheduled) {
    String maintenance = "steppers.0.maintenance={every: 100, first: 8, time: " + length + "}";

    RunResult result = Story.run(TOOL, "lot,wafers\nA,3\n", FAILS, maintenance);

    assertThat(Story.returns(result)).containsExactly("A " + back);
    assertThat(
            Stream.of(
                    Measure.PRODUCTIVE_SHARE,
                    Measure.STANDBY_SHARE,
                    Measure.SCHEDULED_DOWNTIME_SHARE,
                    Measure.UNSCHEDULED_DOWNTIME_SHARE,
                    Measure.AVAILABILITY,
                    Measure.OEE)
                .map(measure -> (int) Math.round(back * Story.measure(result, measure))))
        .containsExactly(12, 0, scheduled, 5, 12, 12);
  }

  @Test
  void aFailedChamberLeavesTheOtherStagesAtWork() {
    assertThat(
            Story.stays(
                TWO_STAGES,
                "lot,wafers,a,b\nA,3,4,6\n",
                FIRST_FAILS,
                "steppers.0.buffers=unlimited"))
        .contains("A2 a 8-17", "A1 b 10-16", "A2 b 17-23");
  }

  @Test
  void aFinishedWaferCannotLeaveAFailedChamber() {
    assertThat(Story.stays(TWO_STAGES, "lot,wafers,b\nA,2,11\n", FIRST_FAILS))
        .contains("A0 b 1-12", "A1 a 1-15", "A1 b 15-26");
  }

  @Test
  void anEmptyChamberTakesNoWaferWhileItIsDown() {
    assertThat(Story.stays(TWO_STAGES, "lot,wafers,release\nA,1,12\n", FIRST_FAILS))
        .containsExactly("A0 a 15-16", "A0 b 16-17");
  }

  @Test
  void maintenanceByWaferCountComesAfterEverySoManyWafers() {
    assertThat(
            Story.stays(
                TOOL, "lot,wafers,x\nA,5,1\n", "steppers.0.maintenance={every-wafers: 2, time: 3}"))
        .containsExactly("A0 x 0-1", "A1 x 1-2", "A2 x 2-6", "A3 x 6-7", "A4 x 7-11");
  }

  @Test
  void maintenanceByCalendarComesToOneStepperAfterAnother() {
    RunResult result =
        Story.run(
            TOOL,
            "lot,wafers,steppers\nA,2,1\nB,2,2\n",
            "steppers.0.count=2",
            "steppers.0.maintenance={every: 6, time: 1, stagger: 3}");

    assertThat(Story.returns(result)).containsExactly("B 8", "A 9");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aBoundarySeesAFailureAtItsInstantAndOnlyTheExpectedRepair(long seed) {
    Scenario scenario =
        Fabs.scenario(
            TOOL,
            "steppers.0.failures={between: 10, repair: {uniform: [21, 39]}}",
            "lots={per-shift: 1, wafers: 1}",
            "shifts={count: 4, length: 10}");
    List<List<Long>> seen = new ArrayList<>();
    Scheduler fifo = Schedulers.of(new SchedulerChoice("fifo", 1), EmulatorMode.TOOL);
    Scheduler watching =
        (state, lots, unused) -> {
          Schedule schedule = fifo.schedule(state, lots, 0);
          seen.add(List.of(state.steppers().get(0).downFor(), schedule.predictedMakespan()));
          return schedule;
        };
    Streams streams = new Streams(seed, 1);

    Simulation.runShifts(
        scenario, streams, watching, WaferTimes.drawn(scenario, streams), new Listener() {});

    // A repair lasts at least 21 min, so the mean of 30 holds until then. Each lot adds 4 min.
    assertThat(seen)
        .map(pair -> pair.stream().map(time -> Math.round(Millis.toMinutes(time))).toList())
        .containsExactly(List.of(0L, 4L), List.of(30L, 34L), List.of(20L, 28L), List.of(10L, 22L));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void everySchedulerKeepsLotsFromAStepperThatIsDown(String scheduler) {
    String fleet =
        "steppers: [{maintenance: {every: 1 d, first: 0, time: 90}, stages: [{name: x, time: 1}]},"
            + " {stages: [{name: x, time: 1}]}]";
    String lots =
        IntStream.range(0, 9).mapToObj(i -> "L" + i + ",2\n").collect(Collectors.joining());

    RunResult result = Story.run(fleet, "lot,wafers\n" + lots, "scheduler=" + scheduler);

    assertThat(result.firstLots()).extracting(LotTimes::stepper).hasSize(9).containsOnly(2);
  }

  static List<String> searches() {
    return Schedulers.NAMES;
  }

  private static List<Long> minutesIn(RunResult result, int total, AlignerState... states) {
    return Stream.of(states)
        .map(state -> Math.round(total * result.fleet().aligner(state).mean()))
        .toList();
  }
}
