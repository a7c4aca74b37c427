package stepsim.analysis.calibrate.fitting.history;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A weighted sum of unknown times, such as the loss plus 25 times the pace of one recipe. */
final class Sum {
  private final int[] unknowns;
  private final double[] factors;

  private Sum(int[] unknowns, double[] factors) {
    this.unknowns = unknowns;
    this.factors = factors;
  }

  /** Returns the unknown that has this index among the values. */
  static Sum of(int unknown) {
    return new Sum(new int[] {unknown}, new double[] {1});
  }

  Sum plus(Sum other) {
    return new Sum(
        IntStream.concat(Arrays.stream(unknowns), Arrays.stream(other.unknowns)).toArray(),
        DoubleStream.concat(Arrays.stream(factors), Arrays.stream(other.factors)).toArray());
  }

  Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  Sum times(double factor) {
    return new Sum(unknowns, Arrays.stream(factors).map(own -> own * factor).toArray());
  }

  /** Returns the sum's value, given a value for each unknown. */
  double at(double[] values) {
    double sum = 0;
    for (int term = 0; term < unknowns.length; term++) {
      sum += factors[term] * values[unknowns[term]];
    }
    return sum;
  }

  /** Adds this sum's factors, each multiplied by the weight, to a vector over all unknowns. */
  void addTo(double[] vector, double weight) {
    for (int term = 0; term < unknowns.length; term++) {
      vector[unknowns[term]] += weight * factors[term];
    }
  }

  /** Adds the product of each pair of factors, multiplied by the weight, to a square matrix. */
  void addSquareTo(double[][] matrix, double weight) {
    for (int term = 0; term < unknowns.length; term++) {
      addTo(matrix[unknowns[term]], weight * factors[term]);
    }
  }

  double squaredLength() {
    return Arrays.stream(factors).map(factor -> factor * factor).sum();
  }
}
