package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link StageTimes} decides that a process time is drawn once for each lot
 * rather than for each wafer. The values are round figures set by judgement.
 *
 * @param leastLots The decision needs this many lots with two or more unblocked stays. With a much
 *     lower value one odd lot decides, and with a much higher value a short log always seems to
 *     vary by wafer.
 * @param leastRatio The standard deviation of the lots' medians must exceed the standard deviation
 *     within lots by this factor. Lots of two wafers reach 0.71 even if lots do not differ at all.
 *     They reach 1.3 when the lots' own variation is a little greater than the variation within a
 *     lot.
 * @param leastShare The standard deviation of the lots' medians must also exceed this share of the
 *     usual time. A much lower value reports differences too small to matter, and a much higher
 *     value misses recipes with similar times.
 */
record LotVariationParameters(int leastLots, double leastRatio, double leastShare) {
  static final LotVariationParameters DEFAULT =
      new LotVariationParameters(
          /* leastLots= */ 8, /* leastRatio= */ 1.3, /* leastShare= */ 0.005);
}
