package stepsim.analysis.calibrate.log;

/**
 * The thresholds by which {@link Route} tells a tool's stages from wrong rows. All are round
 * figures set by judgement.
 *
 * @param leastShare A module belongs to a stage if at least this share of its visits are at that
 *     point of the route. The same share decides where wafers begin. The value is under a third, so
 *     that a module can serve three points of the route. A much lower value would take stays that
 *     are logged out of order for chambers.
 * @param leastVisits A module needs this many visits to count, unless it is named like the busiest
 *     module of its stage. With a lower value a mistyped name becomes a chamber, and with a much
 *     higher value a rarely used chamber is lost.
 * @param smallLogWafers With fewer wafers than this, one visit makes a module part of a stage,
 *     because a real chamber may have had no more. A much higher value would let mistyped names
 *     into logs that are long enough to expose them.
 * @param mostMissingStays The route may have this many more stages than the commonest pass has
 *     stays. With 0, a long route whose rows are often lost would come out too short. A much higher
 *     value would take wafers with repeated stages for the route.
 * @param longerRouteDivisor A longer pass is taken for the route if its count exceeds the count of
 *     the commonest length divided by this number. With a much higher value a rare detour becomes
 *     the route, and with 1 the longer pass never does.
 */
record RouteParameters(
    double leastShare,
    int leastVisits,
    int smallLogWafers,
    int mostMissingStays,
    int longerRouteDivisor) {
  static final RouteParameters DEFAULT =
      new RouteParameters(
          /* leastShare= */ 0.3,
          /* leastVisits= */ 3,
          /* smallLogWafers= */ 30,
          /* mostMissingStays= */ 3,
          /* longerRouteDivisor= */ 3);
}
