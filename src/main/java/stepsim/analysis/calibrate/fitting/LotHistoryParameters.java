package stepsim.analysis.calibrate.fitting;

import stepsim.model.Millis;

/**
 * The thresholds by which {@link LotHistoryFitter} judges single lots and the finished fit. The
 * values are round figures set by judgement.
 *
 * @param errorQuantile This quantile of the lots' absolute errors stands for a usual error, so up
 *     to a quarter of the lots can be wrong without setting it. A much lower value reflects only
 *     the lots that fit best.
 * @param outlierFactor A lot is an outlier if its error exceeds this many usual errors. For normal
 *     errors, that is 5.8 standard deviations. A much lower value drops good lots, and a much
 *     higher value lets stops into the fit.
 * @param leastOutlier An error of up to this many milliseconds is never an outlier, so that
 *     rounding to seconds does not spoil a log that otherwise fits exactly.
 * @param stopFactor A delay is a stop only if it exceeds this many times the limit for outliers. At
 *     1, the tail of ordinary variation could become stops. A much higher value misses short stops.
 * @param stopShareOfLot A stop must also exceed this share of a usual lot's time at the bottleneck.
 *     A much lower value takes a slow recipe for a stop, and a much higher value misses short
 *     stops.
 * @param leastLots The pace and the loss are told apart only if this many lots followed another and
 *     this many did not. The squared deviations of the lot sizes must also add up to this number,
 *     as they roughly do if three lots are off by one wafer. With a lower value, one odd lot could
 *     decide.
 * @param mostPaceError The pace and the loss are told apart only if the standard error of the pace
 *     is at most this share of the pace. At this limit, a lot of 25 wafers leaves the loss
 *     uncertain by an eighth of one wafer's time. A much lower value would distrust most short
 *     logs.
 */
record LotHistoryParameters(
    double errorQuantile,
    double outlierFactor,
    long leastOutlier,
    double stopFactor,
    double stopShareOfLot,
    int leastLots,
    double mostPaceError) {
  static final LotHistoryParameters DEFAULT =
      new LotHistoryParameters(
          /* errorQuantile= */ 0.75,
          /* outlierFactor= */ 5,
          /* leastOutlier= */ 2 * Millis.SECOND,
          /* stopFactor= */ 2,
          /* stopShareOfLot= */ 0.5,
          /* leastLots= */ 3,
          /* mostPaceError= */ 0.005);
}
