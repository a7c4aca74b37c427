package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.measure.LeftBehind;
import stepsim.study.Estimate;
import stepsim.study.RunResult;
import stepsim.study.StageLoad;
import stepsim.study.Validation;
import stepsim.study.Verdict;
import stepsim.testing.Fabs;

class StatisticsTest {
  @Test
  void anIntervalIsStudentsT() {
    // The standard error is sqrt(2.5 / 5), and tables give t(0.975, 4) = 2.776445.
    Estimate.Interval interval = Estimate.of(1, 2, 3, 4, 5).interval().orElseThrow();

    assertThat(interval.low()).isCloseTo(3 - 2.776445 * Math.sqrt(0.5), within(1e-6));
    assertThat(interval.high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
  }

  @Test
  void oneValueHasNoInterval() {
    assertThat(Estimate.of(7)).isEqualTo(new Estimate(7, Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource({
    "-2, 2, PASS",
    "0, 0, PASS",
    "1, 3, UNDECIDED",
    "-3, 3, UNDECIDED",
    "2, 3, UNDECIDED",
    "2.1, 3, FAIL",
    "-5, -2.1, FAIL"
  })
  void theVerdictRestsOnTheWholeInterval(double low, double high, Verdict verdict) {
    Estimate error = new Estimate((low + high) / 2, Optional.of(new Estimate.Interval(low, high)));

    assertThat(Verdict.on(error, 2, true, 0)).isEqualTo(verdict);
  }

  @Test
  void oneReplicationDecidesOnlyWhereNothingIsRandom() {
    String yaml =
        """
        steppers: [{buffers: 0, stages: [{name: a, time: 1}, {name: b, time: 1}]}]
        scheduler: fifo
        replications: 1
        """;
    // With buffers, C's 5 min at a run beside A's 5 min at b. Without, B is in the way.
    String lots = "lot,wafers,a,b\nA,1,1,5\nB,1,1,1\nC,1,5,1\n";

    Validation paper = Fabs.run(Fabs.withLots(yaml, lots, "emulator=paper")).validation();

    assertThat(paper.errorPercent().orElseThrow().mean()).isEqualTo(100.0 * (12 - 8) / 8);
    assertThat(paper.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Fabs.run(Fabs.withLots(yaml, lots)).validation().verdict()).isEqualTo(Verdict.PASS);
    assertThat(Fabs.run(Fabs.withLots(yaml, lots, "noise=0.1%")).validation().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "20, 19", "21, 20", "100, 95"})
  void the95thPercentileIsTheLeastTimeThat95PercentDoNotExceed(int lots, long expected) {
    LongStream descending = LongStream.range(0, lots).map(i -> lots - i);

    assertThat(CycleTimes.of(descending, 0, median -> LeftBehind.NONE).orElseThrow())
        .extracting(CycleTimes::mean, CycleTimes::percentile95, CycleTimes::max)
        .containsExactly((lots + 1) / 2.0, expected, (long) lots);
  }

  @Test
  void aMixedFleetIsReportedByKindAndByStepper() {
    String yaml =
        """
        steppers:
          - {count: 2, stages: [{name: x, time: 1, mask: true}]}
          - {stages: [{name: coat, chambers: 4, time: 2}, {name: x, time: 2, mask: true}]}
        lots: {saturate: true, wafers: 1}
        shifts: {count: 3, length: 60, warm-up: 1}
        scheduler: fifo
        """;

    RunResult result = Fabs.run(Fabs.scenario(yaml));

    assertThat(result.steppers())
        .extracting(one -> one.wafersPerHour().mean())
        .containsExactly(60.0, 60.0, 30.0);
    assertThat(result.stages())
        .extracting(
            StageLoad::firstStepper, StageLoad::lastStepper, load -> load.utilization().mean())
        .containsExactly(tuple(1, 2, 1.0), tuple(3, 3, 0.25), tuple(3, 3, 1.0));
  }
}
