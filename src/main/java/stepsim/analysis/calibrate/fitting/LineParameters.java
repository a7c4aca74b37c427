package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link LineFitter} turns stays and transfers into the times of stages.
 * All are round figures set by judgement.
 *
 * @param mostPaceShare A stage takes on the time of transfers only until its pace reaches this
 *     share of the slowest stage's pace. At 1 or more, transfers could create a bottleneck that the
 *     tool does not have. A much lower value leaves transfers out, so that wafers pass through too
 *     quickly.
 * @param mostShortening To make up for time that was added elsewhere, a stage may lose at most this
 *     share of its mean stay. At 1 a stage could vanish, and at 0 the way through the tool could
 *     stay too long.
 * @param bufferPaceShare A stage is marked as a buffer if its mean stay, without blocking, is at
 *     most this share of the slowest stage's pace, or at most one tick. A much higher value marks
 *     quick processes as buffers, and a much lower value misses buffers whose handling takes a
 *     moment.
 * @param leastOtherStays In front of the aligner, the stays of first wafers are left out only if
 *     this many unblocked stays of other wafers remain. A much lower value leaves too little to
 *     fit, and a much higher value lets waits for the mask into the process time.
 */
record LineParameters(
    double mostPaceShare, double mostShortening, double bufferPaceShare, int leastOtherStays) {
  static final LineParameters DEFAULT =
      new LineParameters(
          /* mostPaceShare= */ 0.9,
          /* mostShortening= */ 0.5,
          /* bufferPaceShare= */ 0.03,
          /* leastOtherStays= */ 10);
}
