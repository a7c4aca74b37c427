package stepsim.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import stepsim.model.Millis;

/** The cycle times of one replication's lots, in milliseconds. */
record CycleTimes(
    double mean, long percentile95, long max, double boundaryWait, Histogram minutes) {
  private static final int PERCENTILE = 95;

  /** The percentile is the least time that at least 95% of the lots do not exceed. */
  static Optional<CycleTimes> of(LongStream times, double totalBoundaryWait) {
    long[] sorted = times.toArray();
    if (sorted.length == 0) {
      return Optional.empty();
    }
    Arrays.sort(sorted);
    int rank = (int) ((PERCENTILE * (long) sorted.length + 99) / 100);
    double mean = Arrays.stream(sorted).asDoubleStream().average().orElseThrow();
    Histogram minutes =
        Histogram.of(Arrays.stream(sorted).asDoubleStream().map(Millis::toMinutes).toArray());
    return Optional.of(
        new CycleTimes(
            mean,
            sorted[rank - 1],
            sorted[sorted.length - 1],
            totalBoundaryWait / sorted.length,
            minutes));
  }
}
