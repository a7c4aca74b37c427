package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link Entrance} estimates the reload time of the first stage, where the
 * log does not show whether a wafer was waiting in its carrier. They add to {@link
 * ReloadParameters}, and are round figures set by judgement.
 *
 * @param clusterTolerances The cluster of short empty times reaches at least this many tolerances
 *     to each side. A much lower value lets rounding split the cluster, and a much higher value
 *     lets idle time in.
 * @param reloadVariation A reload may vary by this share of its length. There are no gaps in front
 *     of the first stage from which to measure that variation. A much lower value takes waiting
 *     lots for late ones, and a much higher value does the reverse.
 * @param mostShareOfStay A reload is believed if it is shorter than this share of the median stay,
 *     or else if most wafers are in the cluster. A much higher value takes idle time for a reload,
 *     and a much lower value misses a slow robot.
 */
record FirstStageParameters(
    double clusterTolerances, double reloadVariation, double mostShareOfStay) {
  static final FirstStageParameters DEFAULT =
      new FirstStageParameters(
          /* clusterTolerances= */ 2, /* reloadVariation= */ 0.5, /* mostShareOfStay= */ 0.5);
}
