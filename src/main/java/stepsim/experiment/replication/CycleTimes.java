package stepsim.experiment.replication;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import stepsim.measure.LeftBehind;
import stepsim.measure.statistics.Percentile;
import stepsim.model.Millis;
import stepsim.study.Histogram;

/**
 * A summary of the cycle times of one replication's lots. Times are in milliseconds, except in the
 * histogram.
 *
 * @param max the longest, which may be that of a lot that was left behind since the warm-up
 * @param boundaryWait the mean time that a lot waited in the stocker for its first plan
 */
public record CycleTimes(
    double mean,
    long percentile95,
    long max,
    double boundaryWait,
    Histogram minutes,
    LeftBehind leftBehind) {
  private static final int PERCENTILE = 95;

  static Optional<CycleTimes> of(
      LongStream millis, double totalBoundaryWait, DoubleFunction<LeftBehind> leftBehindAtMedian) {
    double[] times = millis.asDoubleStream().toArray();
    if (times.length == 0) {
      return Optional.empty();
    }
    LeftBehind leftBehind = leftBehindAtMedian.apply(Percentile.of(times, 50));
    DoubleSummaryStatistics all = Arrays.stream(times).summaryStatistics();
    return Optional.of(
        new CycleTimes(
            all.getAverage(),
            (long) Percentile.of(times, PERCENTILE),
            Math.max((long) all.getMax(), leftBehind.longestCycleTime()),
            totalBoundaryWait / times.length,
            Histogram.of(Arrays.stream(times).map(Millis::toMinutes).toArray()),
            leftBehind));
  }
}
