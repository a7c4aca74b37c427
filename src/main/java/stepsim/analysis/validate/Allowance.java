package stepsim.analysis.validate;

import java.util.List;
import java.util.Optional;
import stepsim.measure.statistics.Percentile;
import stepsim.study.ShiftResult;

/**
 * What to add to a predicted makespan so that 95% of shifts finish within it. Each figure does that
 * by itself: use either.
 *
 * @param percent a share of the whole predicted makespan, since that is what a user multiplies
 */
public record Allowance(double percent, long millis) {
  /** With fewer, not even the worst shift is passed by only one in twenty. */
  static final int LEAST_SHIFTS = 19;

  private static final int COVERED_PERCENT = 95;

  /** A new shift falls at or below the kth smallest of n others with probability k / (n + 1). */
  static Optional<Allowance> of(List<ShiftResult.Makespans> shifts, boolean random) {
    int count = shifts.size();
    if (count == 0 || (random && count < LEAST_SHIFTS)) {
      return Optional.empty();
    }
    double percent = COVERED_PERCENT * (count + 1.0) / count;
    double[] errors = shifts.stream().mapToDouble(Allowance::percentOfWhole).toArray();
    double[] overruns =
        shifts.stream()
            .mapToDouble(both -> (double) (both.simulated() - both.predicted()))
            .toArray();
    return Optional.of(
        new Allowance(
            Math.max(0, Percentile.of(errors, percent)),
            Math.max(0, (long) Percentile.of(overruns, percent))));
  }

  private static double percentOfWhole(ShiftResult.Makespans both) {
    return 100.0 * (both.simulated() - both.predicted()) / Math.max(1, both.predicted());
  }
}
