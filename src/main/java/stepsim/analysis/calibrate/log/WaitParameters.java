package stepsim.analysis.calibrate.log;

import stepsim.model.Millis;

/**
 * The thresholds by which {@link StayRepair} decides whether wafers usually wait between two
 * stages, so that it can put a missing stay at a likely time. All are round figures set by
 * judgement.
 *
 * @param usualGapQuantile This quantile of the gaps between the stages stands for the usual gap. A
 *     much lower value misses a buffer in which only some wafers wait, and a value near 1 takes
 *     rare delays for the rule.
 * @param shortGapQuantile This quantile of the gaps stands for a transfer without a wait. At 0 a
 *     single wrong time would set it, and a much higher value would include waits.
 * @param leastWait Wafers count as waiting if the usual gap exceeds the short gap by more than this
 *     many milliseconds. The value is five times the allowed skew of clocks. A much lower value
 *     takes uneven transfers for waits, and a much higher value misses short queues.
 */
record WaitParameters(double usualGapQuantile, double shortGapQuantile, long leastWait) {
  static final WaitParameters DEFAULT =
      new WaitParameters(
          /* usualGapQuantile= */ 0.7,
          /* shortGapQuantile= */ 0.02,
          /* leastWait= */ 10 * Millis.SECOND);
}
