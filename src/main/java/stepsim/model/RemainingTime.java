package stepsim.model;

import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** The mean residual life: how much longer a time lasts on average, given that it is not over. */
final class RemainingTime {
  private static final int QUANTILES = 400;

  private RemainingTime() {}

  static double of(Distribution time, long elapsed) {
    if (!time.isRandom()) {
      return Math.max(0, time.trueMean() - elapsed);
    }
    if (elapsed == 0 || time instanceof Distribution.Exponential) {
      return time.trueMean();
    }
    if (time instanceof Distribution.Empirical observed) {
      LongStream rests = observed.times().stream().mapToLong(one -> one - elapsed);
      return rests.filter(rest -> rest > 0).average().orElse(0);
    }
    return meanOfTail(continuous(time), (double) elapsed);
  }

  /** The midpoint rule over squared probabilities, which looks closely at a long tail. */
  private static double meanOfTail(ContinuousDistribution time, double elapsed) {
    double tail = time.survivalProbability(elapsed);
    double mean = 0;
    for (int i = 0; i < QUANTILES && tail > Double.MIN_NORMAL; i++) {
      double root = (i + 0.5) / QUANTILES;
      double rest = time.inverseSurvivalProbability(tail * root * root) - elapsed;
      mean += 2 * root / QUANTILES * rest;
    }
    return Math.max(0, mean);
  }

  private static ContinuousDistribution continuous(Distribution time) {
    if (time instanceof Distribution.Uniform range) {
      return UniformContinuousDistribution.of((double) range.low(), (double) range.high());
    }
    if (time instanceof Distribution.Triangular peak) {
      return TriangularDistribution.of(
          (double) peak.low(), (double) peak.mode(), (double) peak.high());
    }
    if (time instanceof Distribution.Weibull weibull) {
      return WeibullDistribution.of(weibull.shape(), (double) weibull.scale());
    }
    double mean = (double) ((Distribution.MeanAndSd) time).mean();
    double sd = (double) ((Distribution.MeanAndSd) time).sd();
    if (time instanceof Distribution.Normal) {
      return TruncatedNormalDistribution.of(mean, sd, 0, Double.POSITIVE_INFINITY);
    }
    if (time instanceof Distribution.Gamma) {
      return GammaDistribution.of(mean * mean / (sd * sd), sd * sd / mean);
    }
    double logVariance = Math.log1p(sd * sd / (mean * mean));
    return LogNormalDistribution.of(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
  }
}
