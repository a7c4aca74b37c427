package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link Halts} tells a stop from normal work. A silence is a time in which
 * no wafer enters or leaves any stage. The values are round figures set by judgement.
 *
 * @param longStayQuantile This quantile of a stage's stays stands for a long stay. Nearer to 1, the
 *     stays that a stop lengthened would set the quantile and hide the stop. Nearer to the median,
 *     slow wafers would look like stops.
 * @param varyingRatio A stage's stays vary widely if a long stay is more than this many times the
 *     median. The value lies between the ratio for fixed times, which is 1, and the ratio for
 *     exponential times, which is 3.3.
 * @param steadyFactor Where stays are steady, a silence must exceed this many long stays to be a
 *     stop. Near 1, a slow wafer would count as a stop. A much higher value leaves short stops in
 *     the process times.
 * @param varyingFactor Where stays vary widely, a silence must exceed this many long stays instead.
 *     An exponential time exceeds six times its 90th percentile once in a million stays, but three
 *     times that percentile once in a thousand.
 * @param routineShare If there are more silences than this share of the lots, they are taken for a
 *     routine part of running lots, such as a set-up. A much lower value hides the stops of an
 *     unreliable tool, and a much higher value turns set-ups into failures.
 * @param mostNeverRoutine Up to this many silences are never routine, so that a log of few lots can
 *     still show a stop. A much higher value turns a short log's set-ups into failures.
 * @param routineQuantile This quantile of the silences stands for the length of a routine one.
 *     Nearer to 1, a real stop would set the quantile. Much lower, the longer set-ups would count
 *     as stops.
 * @param routineFactor Among routine silences, a stop must exceed this many times the routine
 *     length. At 1, about a quarter of the routine silences would count as stops. A much higher
 *     value misses real stops.
 */
record StopParameters(
    double longStayQuantile,
    double varyingRatio,
    double steadyFactor,
    double varyingFactor,
    double routineShare,
    int mostNeverRoutine,
    double routineQuantile,
    double routineFactor) {
  static final StopParameters DEFAULT =
      new StopParameters(
          /* longStayQuantile= */ 0.9,
          /* varyingRatio= */ 2,
          /* steadyFactor= */ 1.5,
          /* varyingFactor= */ 6,
          /* routineShare= */ 0.2,
          /* mostNeverRoutine= */ 2,
          /* routineQuantile= */ 0.75,
          /* routineFactor= */ 2);
}
