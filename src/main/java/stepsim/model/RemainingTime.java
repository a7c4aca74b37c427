package stepsim.model;

import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The mean residual life: how much longer a time lasts on average, given that it is not over. */
final class RemainingTime {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  /** From here on a gamma is as good as normal, and its own functions may not converge. */
  private static final double NORMAL_SHAPE = 1e6;

  /** A chance below this is too small to divide by, and the rate of ending is as good as steady. */
  private static final double FAR_TAIL = 1e-200;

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
    return Math.max(0, continuous(time, (double) elapsed));
  }

  private static double continuous(Distribution time, double elapsed) {
    if (time instanceof Distribution.Uniform range) {
      return (Math.max((double) range.low(), elapsed) + range.high()) / 2 - elapsed;
    }
    if (time instanceof Distribution.Triangular peak) {
      return triangular(peak, elapsed);
    }
    if (time instanceof Distribution.Weibull weibull) {
      return weibull(weibull, elapsed);
    }
    double mean = (double) ((Distribution.MeanAndSd) time).mean();
    double sd = (double) ((Distribution.MeanAndSd) time).sd();
    if (time instanceof Distribution.Lognormal) {
      return lognormal(mean, sd, elapsed);
    }
    double shape = mean * mean / (sd * sd);
    return time instanceof Distribution.Gamma && shape < NORMAL_SHAPE
        ? gamma(shape, mean / shape, elapsed)
        : normal(mean, sd, elapsed);
  }

  private static double triangular(Distribution.Triangular time, double elapsed) {
    if (elapsed >= time.mode()) {
      return (time.high() - elapsed) / 3;
    }
    // The times that are ruled out form a triangle of their own.
    double past = Math.max(0, elapsed - time.low());
    double chance =
        past == 0 ? 0 : past / (time.high() - time.low()) * past / (time.mode() - time.low());
    return (time.trueMean() - chance * (time.low() + 2 * past / 3)) / (1 - chance) - elapsed;
  }

  private static double weibull(Distribution.Weibull time, double elapsed) {
    double hazard = Math.pow(elapsed / time.scale(), time.shape());
    double tail = Math.exp(-hazard);
    if (tail < FAR_TAIL) {
      return elapsed / (time.shape() * hazard);
    }
    double weighted = GammaDistribution.of(1 + 1 / time.shape(), 1).survivalProbability(hazard);
    return time.trueMean() * weighted / tail - elapsed;
  }

  private static double lognormal(double mean, double sd, double elapsed) {
    double logSd = Math.sqrt(Math.log1p(sd * sd / (mean * mean)));
    double score = Math.log(elapsed / mean) / logSd + logSd / 2;
    double tail = STANDARD.survivalProbability(score);
    if (tail < FAR_TAIL) {
      return elapsed * logSd / (score - logSd);
    }
    return mean * STANDARD.survivalProbability(score - logSd) / tail - elapsed;
  }

  private static double gamma(double shape, double scale, double elapsed) {
    double tail = GammaDistribution.of(shape, scale).survivalProbability(elapsed);
    if (tail < FAR_TAIL) {
      return scale / (1 - (shape - 1) * scale / elapsed);
    }
    double weighted = GammaDistribution.of(shape + 1, scale).survivalProbability(elapsed);
    return shape * scale * weighted / tail - elapsed;
  }

  private static double normal(double mean, double sd, double elapsed) {
    double score = (elapsed - mean) / sd;
    double tail = STANDARD.survivalProbability(score);
    return tail < FAR_TAIL ? sd / score : sd * (STANDARD.density(score) / tail - score);
  }
}
