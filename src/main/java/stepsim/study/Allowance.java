package stepsim.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * What to add to a predicted makespan so that 95% of shifts finish within it. Each figure does that
 * by itself: use either.
 */
public record Allowance(double percent, long millis) {
  /** With fewer, not even the worst shift is passed by only one in twenty. */
  public static final int LEAST_SHIFTS = 19;

  private static final int COVERED_PERCENT = 95;

  /** A new shift falls at or below the kth smallest of n others with probability k / (n + 1). */
  static Optional<Allowance> of(List<ShiftResult.Makespans> shifts, boolean random) {
    int count = shifts.size();
    if (count == 0 || (random && count < LEAST_SHIFTS)) {
      return Optional.empty();
    }
    long rank = Math.min(count, (COVERED_PERCENT * (count + 1L) + 99) / 100);
    DoubleStream percents = shifts.stream().mapToDouble(ShiftResult.Makespans::errorPercent);
    LongStream overruns = shifts.stream().mapToLong(both -> both.simulated() - both.predicted());
    return Optional.of(
        new Allowance(
            Math.max(0, percents.sorted().skip(rank - 1).findFirst().orElseThrow()),
            Math.max(0, overruns.sorted().skip(rank - 1).findFirst().orElseThrow())));
  }
}
