package stepsim.analysis.calibrate.fitting.history;

/** Says that a sum of unknown times equals a known time. */
record Equation(Sum sum, double time) {
  /** Returns by how much the known time exceeds the sum, given a value for each unknown. */
  double excess(double[] values) {
    return time - sum.at(values);
  }
}
