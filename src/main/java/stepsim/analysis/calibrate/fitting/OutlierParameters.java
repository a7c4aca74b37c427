package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link StageTimes} and {@link ProcessTimes} keep wrong times out of a
 * fit. They are wide, because dropping real slow wafers would overstate the capacity. The values
 * are round figures set by judgement.
 *
 * @param decileFactor A time is an outlier if it is further from the median than this many times
 *     the distance from the median to the 10th or 90th percentile on its side. That is 7.7 standard
 *     deviations of a normal time, and even an exponential time goes so far only once in 30,000
 *     stays.
 * @param leastShareOfMedian A time within this share of the median is never an outlier. With a much
 *     lower value, a stage with nearly fixed times would lose every small delay. A much higher
 *     value keeps wrong times.
 * @param roundingTicks Every limit allows at least this many ticks, because rounding can move two
 *     equal stays up to two ticks apart.
 * @param leastWafers A lot needs this many unblocked stays for its wafers to be judged by each
 *     other. Three is the fewest whose median one wrong time cannot carry away.
 * @param withinLotDeviations Where times vary by lot, a stay is an outlier if it is this many
 *     standard deviations from its lot's median. A normal time practically never is. A much lower
 *     value would cut off the tail of a skewed time.
 * @param differenceDeviations When the variation within lots is measured, a difference between
 *     successive wafers is ignored beyond this many robust standard deviations. A much lower value
 *     understates the variation of skewed times, and a much higher value lets wrong times inflate
 *     it.
 * @param allBlockedQuantile If every stay was blocked, the stays up to this quantile stand in for
 *     the process times. At 0 a single wrong time would decide, and a much higher value would count
 *     more waiting as work.
 */
record OutlierParameters(
    double decileFactor,
    double leastShareOfMedian,
    double roundingTicks,
    int leastWafers,
    double withinLotDeviations,
    double differenceDeviations,
    double allBlockedQuantile) {
  static final OutlierParameters DEFAULT =
      new OutlierParameters(
          /* decileFactor= */ 6,
          /* leastShareOfMedian= */ 0.25,
          /* roundingTicks= */ 2,
          /* leastWafers= */ 3,
          /* withinLotDeviations= */ 6,
          /* differenceDeviations= */ 8,
          /* allBlockedQuantile= */ 0.05);
}
