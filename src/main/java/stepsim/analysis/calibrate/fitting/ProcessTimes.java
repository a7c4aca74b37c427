package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import stepsim.measure.statistics.Robust;

/**
 * Estimates the distribution of a process time from stays of which some were blocked. A blocked
 * stay shows only that the process took no longer than some limit. Leaving such stays out would
 * favour slow wafers, which are blocked less often. So each blocked stay passes its weight on to
 * the shorter times. This is the Kaplan-Meier estimate, worked from the longest time downwards.
 *
 * <p>For example, take exact times of 10, 20 and 30 s and a blocked stay with a limit of 25 s. The
 * 30 keeps its weight of 1/4, and the 10 and the 20 get 3/8 each.
 */
final class ProcessTimes {
  private static final OutlierParameters OUTLIERS = OutlierParameters.DEFAULT;

  /**
   * A few exact times say little about their own spread, so one more is imagined at this share from
   * the mean.
   */
  private static final double ASSUMED_VARIATION = 0.03;

  /** Holds the possible times in ascending order. */
  private final double[] values;

  /** Holds the cumulative share of the processes, up to and including each of the values. */
  private final double[] shares;

  /** So many of the lowest values are blocked stays that stand in for their processes. */
  private final int standIns;

  private final double tick;

  /**
   * A blocked stay.
   *
   * @param limit the longest stay that would have been taken for blocked too. That lies above the
   *     stay's own length by what is left of the clock's tolerance
   */
  record Blocked(double length, double limit) {}

  /**
   * Makes the estimate from at least one stay.
   *
   * @param exact the lengths of the stays that were not blocked
   * @param tick the step of the log's clock
   */
  ProcessTimes(double[] exact, List<Blocked> blocked, double tick) {
    this.tick = tick;
    double[] known = Arrays.stream(exact).sorted().toArray();
    Predicate<Blocked> standsIn = standIn(known, blocked, tick);
    values =
        DoubleStream.concat(
                blocked.stream().filter(standsIn).mapToDouble(Blocked::length).sorted(),
                Arrays.stream(known))
            .toArray();
    standIns = values.length - known.length;
    double[] limits =
        blocked.stream().filter(standsIn.negate()).mapToDouble(Blocked::limit).sorted().toArray();
    shares = new double[values.length];
    double share = 1;
    int limitsBelow = known.length == 0 ? 0 : limits.length;
    for (int index = values.length - 1; index >= 0; index--) {
      while (limitsBelow > 0 && limits[limitsBelow - 1] >= values[index]) {
        limitsBelow--;
      }
      shares[index] = share;
      share -= share / (index + 1 + limitsBelow);
    }
  }

  /**
   * A limit below every exact time has no shorter time to take its weight, so its stay stands in.
   * If no time is exact, the shortest stays do, with those that rounding made one tick longer.
   */
  private static Predicate<Blocked> standIn(double[] known, List<Blocked> blocked, double tick) {
    if (known.length > 0) {
      return stay -> stay.limit() < known[0];
    }
    double shortest =
        Robust.quantile(
            blocked.stream().mapToDouble(Blocked::length).toArray(), OUTLIERS.allBlockedQuantile());
    return stay -> stay.length() <= shortest + tick;
  }

  double quantile(double share) {
    int index = Arrays.binarySearch(shares, share);
    return values[Math.min(values.length - 1, index < 0 ? -index - 1 : index)];
  }

  double mean() {
    return expect(index -> values[index]);
  }

  /** Returns the standard deviation of the logged times, which includes the clock's rounding. */
  double standardDeviation() {
    double mean = mean();
    return Math.sqrt(expect(index -> (values[index] - mean) * (values[index] - mean)));
  }

  /**
   * Says whether the estimate rests mostly on blocked stays, so that the time may be much shorter.
   */
  boolean isOnlyLimit() {
    return standIns > 0 && 2 * shares[standIns - 1] > 1;
  }

  /** Returns the values that the stays allow for the mean. */
  Range range() {
    // Unequal weights count for as much as so many equal ones.
    double count = 1 / expect(this::weight);
    double assumed = ASSUMED_VARIATION * mean();
    double deviation = standardDeviation();
    // Rounding adds a variance of tick * tick / 12 at each end of a stay.
    double variance = Math.max(deviation * deviation, tick * tick / 6) + assumed * assumed / count;
    Range interval = Range.around(mean(), Math.sqrt(variance / count));
    return isOnlyLimit()
        ? Range.upTo(mean() + Math.min(interval.high() - mean(), tick / 2))
        : interval;
  }

  /**
   * Returns a test that accepts every time but the outliers. A time within {@code leastDistance} of
   * the median is always accepted.
   */
  DoublePredicate usual(double leastDistance) {
    double median = quantile(0.5);
    double least = Math.max(leastDistance, OUTLIERS.leastShareOfMedian() * median);
    double low = median - Math.max(least, OUTLIERS.decileFactor() * (median - quantile(0.1)));
    double high = median + Math.max(least, OUTLIERS.decileFactor() * (quantile(0.9) - median));
    return value -> low <= value && value <= high;
  }

  private double weight(int index) {
    return shares[index] - (index == 0 ? 0 : shares[index - 1]);
  }

  /** Returns the expected value of a figure, which is given by the index of the time. */
  private double expect(IntToDoubleFunction figure) {
    double sum = 0;
    for (int index = 0; index < values.length; index++) {
      sum += weight(index) * figure.applyAsDouble(index);
    }
    return sum;
  }
}
