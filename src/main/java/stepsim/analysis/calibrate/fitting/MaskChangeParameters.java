package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link AlignerFinder} recognizes a mask change in the pauses before the
 * lots' first wafers. All are round figures set by judgement.
 *
 * @param leastLots Any finding about a mask change needs this many lots. With a much lower value, a
 *     few late lots look like a mask change. With a much higher value, a short log shows none.
 * @param leastShare At least this share of the measured lots must show a pause. The share is low
 *     because lots may share a mask without the log saying so. A much lower value takes occasional
 *     delays for mask changes.
 * @param pauseTolerances A pause counts once it exceeds this many of the stage's tolerances, and
 *     pauses this close together count as equal. A much lower value takes rounding for a pause, and
 *     a much higher value misses a quick mask change.
 * @param everyLotShare If more than this share of the lots show a pause, every lot is taken to
 *     change the mask. Otherwise the pause is averaged over all lots. Near 1, wrong times would
 *     shorten the mask change. A much lower value would charge lots that share a mask.
 * @param shortPauseQuantile Where a pause may include a lot's own lateness, this quantile of the
 *     pauses stands for the mask change alone. At 0 a wrong time would set it, and a much higher
 *     value would include lateness.
 * @param agreementWidth A pause agrees with that short pause if it differs by no more than this
 *     share, beyond the tolerances. A much lower value misses a mask change that varies, and a much
 *     higher value lets late lots agree.
 * @param agreeingShare After the first stage, this share of such pauses must agree; at the first
 *     stage, {@code leastShare} is enough. With a much lower value lateness agrees by chance, and
 *     with a much higher value a few late lots hide the mask change.
 */
record MaskChangeParameters(
    int leastLots,
    double leastShare,
    double pauseTolerances,
    double everyLotShare,
    double shortPauseQuantile,
    double agreementWidth,
    double agreeingShare) {
  static final MaskChangeParameters DEFAULT =
      new MaskChangeParameters(
          /* leastLots= */ 5,
          /* leastShare= */ 0.25,
          /* pauseTolerances= */ 2,
          /* everyLotShare= */ 0.7,
          /* shortPauseQuantile= */ 0.1,
          /* agreementWidth= */ 0.05,
          /* agreeingShare= */ 0.5);
}
