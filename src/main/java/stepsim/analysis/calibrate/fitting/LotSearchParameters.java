package stepsim.analysis.calibrate.fitting;

import java.util.List;

/**
 * The settings of the search by which {@link LotHistoryFitter} fits its three times. The starting
 * points use low quantiles because waiting only ever makes a lot slower. All values are round
 * figures set by judgement.
 *
 * @param paceQuantiles The search starts from each of these quantiles of the lots' time per wafer.
 *     Much higher quantiles would start from lots whose time is mostly the way through the tool.
 * @param paceFactors Each starting pace is tried with each of these factors, because a lot's time
 *     per wafer includes the loss between lots and so overstates the pace. With fewer starts, the
 *     search ends in a wrong fit more easily.
 * @param transitQuantile The transit time starts at this quantile of the values that single lots
 *     suggest. At 0 a wrong time would set it, and a much higher value would include queueing.
 * @param lossQuantile The loss between lots starts at this quantile of the values that single lots
 *     suggest. At 0 a wrong time would set it, and a much higher value would include idle time.
 * @param rounds Each start is refined this many times. Too few rounds stop before the grouping of
 *     the lots has settled, and more rounds cost time.
 * @param comparedShare The results are compared by the mean of this share of their smallest
 *     absolute errors. At 1, stops would decide the comparison. A much lower value would favour a
 *     fit that explains only some of the lots.
 */
record LotSearchParameters(
    List<Double> paceQuantiles,
    List<Double> paceFactors,
    double transitQuantile,
    double lossQuantile,
    int rounds,
    double comparedShare) {
  static final LotSearchParameters DEFAULT =
      new LotSearchParameters(
          /* paceQuantiles= */ List.of(0.05, 0.3),
          /* paceFactors= */ List.of(1.0, 0.7),
          /* transitQuantile= */ 0.05,
          /* lossQuantile= */ 0.2,
          /* rounds= */ 12,
          /* comparedShare= */ 0.9);
}
