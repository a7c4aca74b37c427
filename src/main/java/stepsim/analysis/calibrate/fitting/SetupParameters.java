package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link LineFitter} finds a track's set-up in the pauses between two
 * families of lots. A value for which no reason is given is a round figure set by judgement.
 *
 * @param leastChanges The log must have this many changes of family. With a much lower value, a few
 *     late lots look like a set-up. With a much higher value, a short log shows none.
 * @param shortPauseQuantile This quantile of the pauses stands for a lot that was not late. At 0 a
 *     wrong time would set it, and a much higher value would include lateness.
 * @param roundingTicks That short pause must exceed this many ticks. Rounding moves both the pause
 *     and the reload time that is taken off it by up to one tick.
 */
record SetupParameters(int leastChanges, double shortPauseQuantile, double roundingTicks) {
  static final SetupParameters DEFAULT =
      new SetupParameters(
          /* leastChanges= */ 5, /* shortPauseQuantile= */ 0.1, /* roundingTicks= */ 2);
}
