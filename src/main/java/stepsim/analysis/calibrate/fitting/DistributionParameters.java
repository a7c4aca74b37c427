package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link DistributionFit} chooses a distribution. A value for which no
 * reason is given is a round figure set by judgement.
 *
 * @param leastValues With fewer exact times than this, the time is taken to be fixed. A much lower
 *     value picks a family by chance, and a much higher value hides real variation in a short log.
 * @param mostValues The fit and its test use at most this many quantiles. With 400, the test
 *     rejects a curve whose cumulative share is off by about 8 points. With many more, it would
 *     reject differences too small to matter for capacity.
 * @param fixedTimeTicks A time is fixed if its standard deviation is at most this many ticks.
 *     Rounding makes a fixed time show as one of two values a tick apart, whose standard deviation
 *     is at most half a tick. The rest is a margin.
 * @param significance The best curve is rejected if the Kolmogorov-Smirnov test gives a lower
 *     p-value than this. The level is the stricter of the two customary ones, so a simple curve is
 *     kept unless it clearly fails.
 * @param normalDeviations A normal distribution is tried only if its mean is more than this many
 *     standard deviations above zero. A scenario cuts normal times off at zero, which then affects
 *     at most 3 draws in 100,000.
 */
record DistributionParameters(
    int leastValues,
    int mostValues,
    double fixedTimeTicks,
    double significance,
    double normalDeviations) {
  static final DistributionParameters DEFAULT =
      new DistributionParameters(
          /* leastValues= */ 8,
          /* mostValues= */ 400,
          /* fixedTimeTicks= */ 0.55,
          /* significance= */ 0.01,
          /* normalDeviations= */ 4);
}
