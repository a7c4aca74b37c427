package stepsim.experiment;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import stepsim.study.Estimate;

/**
 * One figure of one design, in each replication that has a value for it.
 *
 * @param byReplication the values, by the replications' numbers from 1
 */
public record Series(SortedMap<Integer, Double> byReplication) {

  /** Takes a figure from samples that are in the order of their replications. */
  public static <T> Series of(List<T> samples, ToDoubleFunction<T> figure) {
    return ofSome(samples, sample -> Optional.of(figure.applyAsDouble(sample)));
  }

  /**
   * Takes a figure that some replications may lack, such as the cycle time where no lot returned.
   */
  public static <T> Series ofSome(List<T> samples, Function<T, Optional<Double>> figure) {
    SortedMap<Integer, Double> values = new TreeMap<>();
    for (int index = 0; index < samples.size(); index++) {
      int replication = index + 1;
      figure.apply(samples.get(index)).ifPresent(value -> values.put(replication, value));
    }
    return new Series(values);
  }

  public double[] values() {
    return byReplication.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the mean with its interval. There must be at least one value. */
  public Estimate estimate() {
    return Estimate.of(values());
  }

  public Optional<Estimate> estimateIfAny() {
    return Estimate.ofAny(values());
  }

  public Series map(DoubleUnaryOperator change) {
    SortedMap<Integer, Double> changed = new TreeMap<>(byReplication);
    changed.replaceAll((replication, value) -> change.applyAsDouble(value));
    return new Series(changed);
  }

  /**
   * Combines this figure with another design's, in each replication that has both. The two designs
   * had the same random draws there, so luck mostly cancels, and their difference is known far more
   * precisely than either figure.
   */
  public Series pairedWith(Series other, DoubleBinaryOperator ofOwnAndOther) {
    SortedMap<Integer, Double> combined = new TreeMap<>();
    byReplication.forEach(
        (replication, own) -> {
          Double theirs = other.byReplication.get(replication);
          if (theirs != null) {
            combined.put(replication, ofOwnAndOther.applyAsDouble(own, theirs));
          }
        });
    return new Series(combined);
  }

  public Series minus(Series other) {
    return pairedWith(other, (own, theirs) -> own - theirs);
  }

  /**
   * Returns each replication's difference in percent of the other design's mean. The mean of these
   * values is then the percent gap between the two means, which a mean of ratios would not be.
   * Against a mean of 0, all are 0.
   */
  public Series percentOver(Series other) {
    double base = pairedWith(other, (own, theirs) -> theirs).estimate().mean();
    return minus(other).map(difference -> base == 0 ? 0 : 100 * difference / base);
  }
}
