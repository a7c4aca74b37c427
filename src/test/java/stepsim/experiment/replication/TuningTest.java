package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.report.Report;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.statistics.Mser;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.study.Precision;
import stepsim.study.RunResult;
import stepsim.study.WarmUp;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

class TuningTest {
  private static final String QUEUE =
      """
      steppers: [{stages: [{name: x, time: {exponential: 1}}]}]
      lots: {per-hour: 20, wafers: 1}
      shifts: {count: 20, length: 1 h, warm-up: auto}
      scheduler: fifo
      """;

  @Test
  void mserLeavesOutTheShiftsThatMakeTheMeanLessPrecise() {
    // Squares over n squared: 6/64 without the first two, and 5.7/49 or 25.6/81 on either side.
    assertThat(Mser.warmUpOf(new double[] {0, 5, 9, 11, 10, 9, 11, 10, 9, 11}))
        .isEqualTo(new WarmUp(2, WarmUp.Finding.SETTLED));
    assertThat(Mser.warmUpOf(new double[12])).isEqualTo(new WarmUp(0, WarmUp.Finding.SETTLED));
  }

  @Test
  void aRunThatIsShortOrKeepsDriftingIsCalledSo() {
    assertThat(Mser.warmUpOf(new double[] {0, 5, 5, 5}).finding())
        .isEqualTo(WarmUp.Finding.TOO_SHORT);
    assertThat(Mser.warmUpOf(new double[] {0, 1, 2, 3, 4, 9, 8, 9, 8, 9}).finding())
        .isEqualTo(WarmUp.Finding.TOO_SHORT);
    assertThat(Mser.warmUpOf(IntStream.range(0, 30).asDoubleStream().toArray()))
        .isEqualTo(new WarmUp(15, WarmUp.Finding.NEVER_SETTLES));
  }

  @Test
  void theIdleFirstShiftIsLeftOutAndTheRunIsThatOfTheNumberFound() {
    RunResult found = Fabs.run(Fabs.scenario(QUEUE));
    int shifts = found.scenario().shifts().warmUp();

    assertThat(shifts).isBetween(1, 9);
    assertThat(found.fleet())
        .isEqualTo(Fabs.run(Fabs.scenario(QUEUE, "shifts.warm-up=" + shifts)).fleet());
  }

  @Test
  void anOverloadedRunNeverSettles() {
    Report report = RunReport.of(Fabs.run(Fabs.scenario(QUEUE, "lots.per-hour=90")));

    assertThat(report.warnings()).extracting(ResultWarning::code).contains("never_settles");
  }

  @Test
  void replicationsAreAddedUntilTheIntervalsAreTightWithAnyThreads() {
    RunResult result = withPrecision(0.02, 500, 1);

    assertThat(result.scenario().replications()).isBetween(11, 499);
    assertThat(Stream.of(result.fleet().wafersPerHour(), result.flow().cycleTime().orElseThrow()))
        .allMatch(
            estimate -> estimate.interval().orElseThrow().halfWidth() <= 0.02 * estimate.mean());
    assertThat(RunReport.of(result).json())
        .isEqualTo(RunReport.of(withPrecision(0.02, 500, 3)).json());
    assertThat(result.fleet()).isEqualTo(Fabs.run(result.scenario()).fleet());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  @Slow
  void anIntervalIsNotTakenForTightBeforeRareFailuresCanHaveShown(long seed) {
    Scenario scenario =
        Fabs.scenario(
            QUEUE,
            "lots.saturate=true",
            "steppers.0.stages.x.time=10",
            "shifts={count: 14, warm-up: 1}",
            "replications=5",
            "seed=" + seed,
            "steppers.0.failures={between: {exponential: 60 d}, repair: 2 d}");

    RunResult result =
        RunStudy.forReport(
            scenario, Optional.of(new Precision(0.005, 40)), TaskRunner.onThreads(2));

    assertThat(result.timings()).hasSize(40);
    assertThat(result.tuning().missedPrecision()).isTrue();
  }

  @Test
  void theCapIsKeptAndAMissIsReported() {
    RunResult result = withPrecision(0.0001, 33, 2);

    assertThat(result.timings()).hasSize(33);
    assertThat(RunReport.of(result).warnings())
        .extracting(ResultWarning::code)
        .contains("precision_missed");
  }

  private static RunResult withPrecision(double target, int cap, int threads) {
    Scenario scenario = Fabs.scenario(QUEUE, "shifts.warm-up=2");
    return RunStudy.forReport(
        scenario, Optional.of(new Precision(target, cap)), TaskRunner.onThreads(threads));
  }
}
