package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link AlignerFinder} decides whether a lot's first wafer was held up, in
 * front of a stage or in it. A value for which no reason is given is a round figure set by
 * judgement.
 *
 * @param longProcessQuantile Whatever a stay takes beyond this quantile of the unblocked stays
 *     counts as waiting. A much lower value takes slow processes for waits, and a value near 1 lets
 *     a wrong time hide the waits.
 * @param leastUnblocked That quantile needs this many unblocked stays, since the 90th percentile of
 *     fewer than ten is merely about the longest of them.
 * @param unblockedDivisor The unblocked stays must also be as many as all stays divided by this
 *     number. With a much higher value, blocked stays that wrong times made look unblocked could
 *     set the quantile. With a much lower value, good stays go unused.
 * @param blockedQuantile With too few unblocked stays, this quantile of all stays is used instead,
 *     because the shortest stays hold the least waiting. At 0 a wrong time would set it, and a much
 *     higher value would hide waits.
 * @param roundingTicks A first wafer's stay must exceed the second wafer's by more than this many
 *     ticks. Rounding moves each of the two stays by up to one tick.
 * @param standardErrors The median of that excess must also pass this many standard errors of a
 *     mean. For normal times, that is four standard errors of a median, so chance hardly ever
 *     produces it even though every single-chamber stage is tested.
 * @param idleFactor An aligner that has been empty for this many of its longest mask changes has
 *     had time to change the mask ahead of the lot. Near 1, the change might still be under way. A
 *     much higher value leaves too few lots to judge by.
 * @param onArrivalShare If first wafers still wait at such an aligner for this share of a mask
 *     change, the change starts only on arrival. The value is halfway between the two possible
 *     answers, no wait and a whole change.
 */
record FirstWaferParameters(
    double longProcessQuantile,
    int leastUnblocked,
    int unblockedDivisor,
    double blockedQuantile,
    double roundingTicks,
    double standardErrors,
    double idleFactor,
    double onArrivalShare) {
  static final FirstWaferParameters DEFAULT =
      new FirstWaferParameters(
          /* longProcessQuantile= */ 0.9,
          /* leastUnblocked= */ 10,
          /* unblockedDivisor= */ 50,
          /* blockedQuantile= */ 0.01,
          /* roundingTicks= */ 2,
          /* standardErrors= */ 5,
          /* idleFactor= */ 2,
          /* onArrivalShare= */ 0.5);
}
