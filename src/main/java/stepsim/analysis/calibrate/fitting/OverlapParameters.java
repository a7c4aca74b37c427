package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link Chambers} and {@link LotsAtOnce} tell a real overlap from one that
 * wrong times produce. All are round figures set by judgement. Much lower values invent chambers or
 * ports, and much higher values miss those that are rarely needed.
 *
 * @param namedShare Where a stage has several named modules, a module counts as several chambers
 *     only if this share of its stays show the overlap. The share is high because such a module is
 *     most likely one chamber.
 * @param flawedShare Where one name serves a whole stage and the log lacks some stays, this share
 *     of the stays must show an overlap. If the log lacks no stay, a single overlap is believed.
 * @param leastStays Wherever one of those two shares applies, at least this many stays must show
 *     the overlap too.
 * @param ignoredLotShare This share of the lots, those that found the tool fullest, is ignored when
 *     counting the lots that are in the tool at once.
 */
record OverlapParameters(
    double namedShare, double flawedShare, int leastStays, double ignoredLotShare) {
  static final OverlapParameters DEFAULT =
      new OverlapParameters(
          /* namedShare= */ 0.05,
          /* flawedShare= */ 0.005,
          /* leastStays= */ 3,
          /* ignoredLotShare= */ 0.03);
}
