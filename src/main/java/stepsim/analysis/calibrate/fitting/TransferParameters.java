package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link Entrance} estimates the transfer into a stage, and the tolerance
 * within which two times count as equal. A value for which no reason is given is a round figure set
 * by judgement.
 *
 * @param roundingTicks The tolerance allows this many ticks for rounding. Rounding moves the
 *     difference of two times by up to one tick, and the further half is a margin.
 * @param toleranceDeviations The tolerance also allows this many standard deviations of the gaps.
 *     Three cover 99.7% of a normal distribution, so a mere transfer is seldom taken for a wait.
 * @param averagedTolerances Gaps within this many tolerances of the median always count towards the
 *     mean transfer. A much lower value drops gaps that were only rounded the other way, and a much
 *     higher value lets waits into the mean.
 * @param shortestGapQuantile This quantile stands for the shortest gap. At 0 a single wrong time
 *     would set it. A much higher value would be a wait wherever nearly all wafers wait.
 * @param leastFreeWafers At least this many wafers must have found a free chamber for their gaps to
 *     be used. With a much lower value a few wrong times set the transfer, and with a much higher
 *     value a short log must rely on its shortest gaps.
 * @param freeWaferDivisor Those wafers must also be as many as all wafers divided by this number,
 *     because a longer log has more wrong times. A much lower value would reject the few free
 *     wafers of a bottleneck.
 * @param freeGapFactor The median gap of those wafers may be at most this many times the shortest
 *     gap, plus {@code freeGapTicks}. A much higher value takes a wait for a transfer, and a value
 *     near 1 rejects transfers that merely vary.
 * @param freeGapTicks This many ticks are added to that limit, since rounding can make the shortest
 *     gap 0. A much higher value takes short waits for transfers.
 */
record TransferParameters(
    double roundingTicks,
    double toleranceDeviations,
    double averagedTolerances,
    double shortestGapQuantile,
    int leastFreeWafers,
    int freeWaferDivisor,
    double freeGapFactor,
    double freeGapTicks) {
  static final TransferParameters DEFAULT =
      new TransferParameters(
          /* roundingTicks= */ 1.5,
          /* toleranceDeviations= */ 3,
          /* averagedTolerances= */ 2,
          /* shortestGapQuantile= */ 0.005,
          /* leastFreeWafers= */ 10,
          /* freeWaferDivisor= */ 100,
          /* freeGapFactor= */ 2,
          /* freeGapTicks= */ 3);
}
