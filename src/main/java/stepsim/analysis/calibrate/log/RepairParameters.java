package stepsim.analysis.calibrate.log;

import stepsim.model.Millis;

/**
 * The thresholds by which {@link StayRepair} finds stays whose times must be wrong. All are round
 * figures set by judgement.
 *
 * @param clockSkew The clocks of two modules may differ by this many milliseconds, so two stays of
 *     a wafer may overlap for this long. A much lower value drops good stays for a small difference
 *     of clocks, and a much higher value keeps wrong times.
 * @param longQuantile This quantile of a stage's stays, or of its gaps, stands for a long but
 *     normal one. Nearer to 1, the wrong times would set the quantile themselves. Nearer to the
 *     median, ordinary waits would look suspect.
 * @param suspectFactor A stay or a gap is suspect if it lasts more than this many times a long one.
 *     At an end of the log, where no wafer can overtake, a stay is dropped once it exceeds that
 *     limit by the same factor again. A much lower value drops slow wafers, and a much higher value
 *     keeps times that are wrong by an hour.
 * @param mostOvertaking A suspect stay is dropped if more than this many wafers overtook it, which
 *     they could not have done while the tool was stopped. A lower value would drop wafers that
 *     merely changed places in parallel chambers. A much higher value keeps wrong times in a
 *     lightly loaded tool.
 * @param logStartDivisor The number of wafers divided by this number, plus {@code mostOvertaking},
 *     is how many of the earliest stays count as the start of the log. Rows that are dated too
 *     early gather there. A much higher value misses some of them, and a much lower value drops
 *     stays that a real stop lengthened.
 */
record RepairParameters(
    long clockSkew,
    double longQuantile,
    int suspectFactor,
    int mostOvertaking,
    int logStartDivisor) {
  static final RepairParameters DEFAULT =
      new RepairParameters(
          /* clockSkew= */ 2 * Millis.SECOND,
          /* longQuantile= */ 0.9,
          /* suspectFactor= */ 4,
          /* mostOvertaking= */ 2,
          /* logStartDivisor= */ 100);
}
