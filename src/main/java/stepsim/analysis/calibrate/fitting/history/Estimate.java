package stepsim.analysis.calibrate.fitting.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The least-squares solution of some equations, with its covariance. The equations need not settle
 * every unknown. Whatever they leave open stays where it started, and has an infinite error.
 */
final class Estimate {
  /**
   * Each unknown is held to its start with this weight, where an equation has a weight of 1. That
   * is too little to move a solution, but lets the matrix be inverted.
   */
  private static final double START_WEIGHT = 1e-6;

  /**
   * A sum is open if its variance is this many times that of one equation. The limit lies midway,
   * by ratio, between what one equation gives and what the start alone gives.
   */
  private static final double OPEN_VARIANCE = 1 / Math.sqrt(START_WEIGHT);

  private final double[] values;

  /** The covariance of the unknowns, for equations whose errors have a variance of 1. */
  private final double[][] covariance;

  private Estimate(double[] values, double[][] covariance) {
    this.values = values;
    this.covariance = covariance;
  }

  static Estimate of(List<Equation> equations, double[] start) {
    return weighted(equations, equation -> 1, start);
  }

  static Estimate weighted(
      List<Equation> equations, ToDoubleFunction<Equation> weights, double[] start) {
    double[][] matrix = new double[start.length][start.length];
    double[] pull = new double[start.length];
    for (Equation equation : equations) {
      double weight = weights.applyAsDouble(equation);
      equation.sum().addSquareTo(matrix, weight);
      equation.sum().addTo(pull, weight * equation.excess(start));
    }
    for (int unknown = 0; unknown < start.length; unknown++) {
      matrix[unknown][unknown] += START_WEIGHT;
    }
    invert(matrix);
    double[] values = start.clone();
    for (int unknown = 0; unknown < start.length; unknown++) {
      addMultiple(values, matrix[unknown], pull[unknown]);
    }
    return new Estimate(values, matrix);
  }

  double[] values() {
    return values.clone();
  }

  double valueOf(Sum sum) {
    return sum.at(values);
  }

  /** Says whether the equations settle this sum. */
  boolean shows(Sum sum) {
    return sum.at(covarianceWith(sum)) < OPEN_VARIANCE * sum.squaredLength();
  }

  /** Returns the standard error of a sum, given the standard deviation of one equation's error. */
  double standardError(Sum sum, double noise) {
    return shows(sum)
        ? noise * Math.sqrt(Math.max(0, sum.at(covarianceWith(sum))))
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the best solution among those that meet the condition exactly. */
  Estimate given(Equation condition) {
    double[] shared = covarianceWith(condition.sum());
    double variance = condition.sum().at(shared);
    if (variance <= 0) {
      return this;
    }
    double[] moved = values.clone();
    addMultiple(moved, shared, condition.excess(values) / variance);
    double[][] narrowed = new double[values.length][];
    for (int unknown = 0; unknown < values.length; unknown++) {
      narrowed[unknown] = covariance[unknown].clone();
      addMultiple(narrowed[unknown], shared, -shared[unknown] / variance);
    }
    return new Estimate(moved, narrowed);
  }

  private double[] covarianceWith(Sum sum) {
    return Arrays.stream(covariance).mapToDouble(sum::at).toArray();
  }

  /** Inverts in place by Gauss-Jordan elimination. A positive definite matrix needs no pivoting. */
  private static void invert(double[][] matrix) {
    for (int step = 0; step < matrix.length; step++) {
      double[] pivotRow = matrix[step];
      double pivot = pivotRow[step];
      pivotRow[step] = 1;
      Arrays.setAll(pivotRow, column -> pivotRow[column] / pivot);
      for (int row = 0; row < matrix.length; row++) {
        if (row != step) {
          double factor = matrix[row][step];
          matrix[row][step] = 0;
          addMultiple(matrix[row], pivotRow, -factor);
        }
      }
    }
  }

  private static void addMultiple(double[] target, double[] added, double factor) {
    for (int index = 0; index < target.length; index++) {
      target[index] += factor * added[index];
    }
  }
}
