package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link Entrance} estimates the reload time: how long a chamber stands
 * empty although the next wafer is waiting. Such wafers form a cluster at the short end of the
 * empty times. A value for which no reason is given is a round figure set by judgement.
 *
 * @param shortQuantile This quantile of the empty times marks the cluster. At 0 a single wrong time
 *     would set it, and a much higher value would miss the cluster in a tool that is seldom busy.
 * @param centreDivisor After the first stage, the cluster's centre is put above that quantile by
 *     the tolerance divided by this number. The quantile lies at the cluster's lower edge, and a
 *     third of the tolerance is one standard deviation and half a tick.
 * @param leastShare The cluster must hold this share of the empty times. With a much lower value,
 *     wafers that came soon by chance would form a cluster. With a much higher value, only a
 *     bottleneck would have one.
 * @param leastWafers After the first stage, the cluster needs this many wafers, and so does the
 *     group outside it in the test for waiting. With fewer, one wrong time could decide, and with
 *     many more, a short log shows nothing.
 * @param clusterQuantile The test for waiting compares how long wafers took from entering the
 *     previous stage to entering this one. This quantile stands for the cluster, so three quarters
 *     of its wafers must be slow. A much higher value lets a few slow wafers pass the test.
 * @param othersQuantile In that test, this quantile stands for the other wafers. It is low so that
 *     it shows wafers that did not wait, and above 0 so that a wrong time does not set it.
 * @param waitMargin The cluster must be slower by this many tolerances plus this many standard
 *     deviations of the quicker of the other wafers. A much lower value takes random variation for
 *     waiting, and a much higher value misses short waits.
 */
record ReloadParameters(
    double shortQuantile,
    double centreDivisor,
    double leastShare,
    int leastWafers,
    double clusterQuantile,
    double othersQuantile,
    double waitMargin) {
  static final ReloadParameters DEFAULT =
      new ReloadParameters(
          /* shortQuantile= */ 0.03,
          /* centreDivisor= */ 3,
          /* leastShare= */ 0.1,
          /* leastWafers= */ 3,
          /* clusterQuantile= */ 0.25,
          /* othersQuantile= */ 0.1,
          /* waitMargin= */ 2);
}
