package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.run.RunReport;
import stepsim.model.LotTimes;
import stepsim.study.AlignerState;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.SupplyLoad;
import stepsim.study.Verdict;
import stepsim.testing.Fabs;

/** The faults that simulators commonly ship. A wafer takes 1 min, and a shift 10. */
class ShiftBoundaryTest {
  private static final String TOOL =
      """
      steppers: [{ports: 1, stages: [{name: x, time: 1, mask: true}]}]
      shifts: {count: 3, length: 10}
      scheduler: fifo
      replications: 1
      """;

  @TempDir Path folder;

  @Test
  void aLotReturnedExactlyAtABoundaryOrAtTheEndCountsInTheShiftThatEnds() {
    RunResult result =
        Fabs.run(Fabs.scenario(TOOL, "lots={per-shift: 1, wafers: 10}", "shifts.warm-up=1"));

    assertThat(result.shifts()).extracting(ShiftResult::lotsReturned).containsExactly(1L, 1L, 1L);
    assertThat(result.shifts()).extracting(ShiftResult::backlog).containsOnly(0L);
    assertThat(result.fleet().wafersPerHour().mean()).isEqualTo(60);
    assertThat(result.load().orElseThrow().standing()).isEqualTo(SupplyLoad.Standing.KEEPS_UP);
  }

  @Test
  void aLotReturnedAMillisecondAfterTheEndIsValidatedButIsNoOutput() {
    RunResult result = runList("lot,wafers,release,x (ms)\nA,1,20,600001\n");

    assertThat(result.fleet().wafersPerHour().mean()).isZero();
    assertThat(result.shifts().get(2).makespans())
        .contains(new ShiftResult.Makespans(600_001, 600_001));
    assertThat(result.fleet().aligner(AlignerState.EXPOSING).mean())
        .isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void aLotThatArrivesExactlyAtABoundaryIsPlannedThere() {
    RunResult result = runList("lot,wafers,release (ms)\nA,1,600000\nB,1,600001\n");

    assertThat(result.firstLots())
        .extracting(LotTimes::docked)
        .containsExactly(Fabs.minutes(10), Fabs.minutes(20));
  }

  @Test
  void aLotThatArrivesAfterTheLastBoundaryWaitsInTheStockerAndIsReported() {
    RunResult result = runList("lot,wafers,release\nA,1,20\nB,1,24\nC,1,30\n");

    assertThat(result.lotsNeverPlanned()).isEqualTo(2);
    assertThat(result.shifts()).extracting(ShiftResult::stockerLots).containsExactly(0.0, 0.0, 0.6);
  }

  @Test
  void aShiftWithNoLotsHasNoPlanToValidate() {
    RunResult result = runList("lot,wafers,release\nA,2,0\nB,2,20\n");

    assertThat(result.shifts())
        .extracting(shift -> shift.makespans().isPresent())
        .containsExactly(true, false, true);
    assertThat(result.validation().shifts()).isEqualTo(2);
    assertThat(result.validation().verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lots.per-shift=0", "lots.per-hour=0"})
  void aRunWithNoLotsAtAllIsIdleAndUndecided(String supply) {
    RunResult result = Fabs.run(Fabs.scenario(TOOL, supply));

    assertThat(result.fleet().aligner(AlignerState.NO_WORK).mean()).isEqualTo(1);
    assertThat(result.flow().cycleTime()).isEmpty();
    assertThat(result.validation().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(RunReport.of(result).text()).contains("0 wafers an hour", "untested");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fifo", "ga-tabu"})
  void withMoreSteppersThanLotsEachLotGetsItsOwn(String scheduler) {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                TOOL,
                "steppers.0.count=5",
                "lots={per-shift: 2, wafers: 4}",
                "scheduler=" + scheduler));

    assertThat(result.flow().maxCycleTime()).hasValue(4);
    assertThat(result.steppers())
        .filteredOn(one -> one.aligner(AlignerState.NO_WORK).mean() == 1)
        .hasSize(3);
  }

  @Test
  void aToolThatTakesNoTimeDeliversItsSupplyInEveryShift() {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                TOOL,
                "steppers.0.stages.0.time=0",
                "lots={per-shift: 2, wafers: 5}",
                "shifts.warm-up=1"));

    assertThat(result.shifts())
        .extracting(ShiftResult::wafersReturned)
        .containsExactly(10L, 10L, 10L);
    assertThat(result.fleet().wafersPerHour().mean()).isEqualTo(60);
    assertThat(result.validation().errorPercent().orElseThrow().mean()).isZero();
  }

  @Test
  void workIsCarriedOverAndAMakespanCountsFromItsOwnBoundary() {
    RunResult result = Fabs.run(Fabs.scenario(TOOL, "lots={per-shift: 1, wafers: 14}"));

    assertThat(result.shifts())
        .extracting(shift -> shift.makespans().orElseThrow().simulated())
        .containsExactly(Fabs.minutes(14), Fabs.minutes(18), Fabs.minutes(22));
    assertThat(result.flow().cycleTime().orElseThrow().mean()).isEqualTo(18);
  }

  @Test
  void nothingFromTheWarmUpLeaksIntoMaximaOrCounts() {
    // The warm-up has a full stocker, a long cycle and a 3 min error; the rest has none of them.
    String lots =
        "lot,wafers,release,x,y\nA,3,0,1,1\nB,1,0,1,4\nC,2,0,1,0\nD,1,0,1,0\nE,1,20,1,1\n";
    RunResult result =
        runList(
            lots,
            "steppers.0={ports: 3, buffers: 0, stages: [{name: x, time: 1, mask: true}, {name: y,"
                + " time: 1}]}",
            "emulator=paper",
            "shifts={count: 2, length: 20, warm-up: 1}");

    assertThat(result.shifts().get(0).makespans().orElseThrow().absoluteError()).isPositive();
    assertThat(result.shifts().get(0).stockerLots()).isPositive();
    assertThat(result.validation().maxAbsoluteError()).contains(0L);
    assertThat(result.validation().shifts()).isEqualTo(1);
    assertThat(result.flow().maxStockerLots()).isZero();
    assertThat(result.flow().maxCycleTime()).hasValue(2);
    assertThat(result.fleet().lotsPerHour().mean()).isEqualTo(3);
    assertThat(result.stages()).extracting(stage -> stage.blocked().mean()).containsOnly(0.0);
    assertThat(result.stages()).extracting(stage -> stage.utilization().mean()).containsOnly(0.05);
  }

  @Test
  void lotsThatStillWaitWhenTheWarmUpEndsStayInTheStockerLevel() {
    RunResult result = runList("lot,wafers\nA,15\nB,1\nC,1\n", "shifts.warm-up=1");

    assertThat(result.flow().maxStockerLots()).isEqualTo(2);
    assertThat(result.flow().stockerLots().mean()).isCloseTo((5 + 6) / 20.0, within(1e-12));
  }

  @Test
  void thereIsNoDriftAfterTenThousandShifts() {
    // Seven wafers of 0.1 min, which no binary fraction holds, fill each shift to the millisecond.
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                TOOL,
                "steppers.0.stages.0.time=0.1",
                "lots={per-shift: 1, wafers: 7}",
                "shifts={count: 10000, length: 0.7}"));

    assertThat(result.shifts())
        .hasSize(10_000)
        .extracting(ShiftResult::lotsReturned)
        .containsOnly(1L);
    assertThat(result.firstLots().get(9_999).returned()).isEqualTo(Fabs.minutes(7_000));
    assertThat(result.validation().maxAbsoluteError()).contains(0L);
    assertThat(result.fleet().aligner(AlignerState.NO_WORK).mean()).isZero();
  }

  @Test
  void aListGivenAsAnOptionRunsUntilItsLastLotIsBack() {
    RunResult result =
        Fabs.run(Fabs.withLots(TOOL, "lot,wafers,release\nA,5,0\nB,5,33\n", "shifts.warm-up=2"));

    assertThat(result.shifts()).hasSize(5).noneMatch(ShiftResult::warmUp);
    assertThat(result.flow().finishedAfter().orElseThrow().mean()).isEqualTo(45);
    assertThat(result.fleet().wafersPerHour().mean()).isCloseTo(10 / 0.75, within(1e-9));
  }

  private RunResult runList(String lots, String... settings) {
    Path file = Fabs.write(folder, "lots.csv", lots);
    return Fabs.run(Fabs.scenario(TOOL + "lots: {file: '" + file + "'}", settings));
  }
}
