package stepsim.simulation.random;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import stepsim.model.Distribution;

/** Draws from one distribution: the same key always gives the same value. Not thread-safe. */
final class KeyedSampler {
  private final KeyedStream stream = new KeyedStream();
  private final ContinuousSampler sampler;

  private final double mean;

  private KeyedSampler(double mean, Function<UniformRandomProvider, ContinuousSampler> factory) {
    this.mean = mean;
    sampler = factory.apply(stream);
  }

  static KeyedSampler of(Distribution time) {
    return new KeyedSampler(time.trueMean(), source -> sampler(time, source));
  }

  /** A lognormal factor of mean 1. */
  static KeyedSampler noise(double coefficientOfVariation) {
    return new KeyedSampler(1, source -> lognormal(1, coefficientOfVariation, source));
  }

  static KeyedSampler exponential(double mean) {
    return new KeyedSampler(mean, source -> ZigguratSampler.Exponential.of(source, mean));
  }

  double mean() {
    return mean;
  }

  double draw(long key) {
    restartAt(key);
    return next();
  }

  /** For a numbered series under one key: the nth value does not depend on how many follow. */
  void restartAt(long key) {
    stream.restartAt(key);
  }

  double next() {
    return sampler.sample();
  }

  private static ContinuousSampler sampler(Distribution time, UniformRandomProvider source) {
    double mean = time.trueMean();
    if (!time.isRandom()) {
      return () -> mean;
    }
    if (time instanceof Distribution.Uniform range) {
      return ContinuousUniformSampler.of(source, (double) range.low(), (double) range.high());
    }
    if (time instanceof Distribution.Triangular peak) {
      TriangularDistribution triangle =
          TriangularDistribution.of(
              (double) peak.low(), (double) peak.mode(), (double) peak.high());
      return triangle.createSampler(source)::sample;
    }
    if (time instanceof Distribution.Exponential) {
      return ZigguratSampler.Exponential.of(source, mean);
    }
    if (time instanceof Distribution.Lognormal skewed) {
      return lognormal(mean, skewed.sd() / mean, source);
    }
    if (time instanceof Distribution.Gamma gamma) {
      double shape = Math.pow(mean / gamma.sd(), 2);
      return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, mean / shape);
    }
    if (time instanceof Distribution.Normal normal) {
      return cutAtZero(normal, source);
    }
    if (time instanceof Distribution.Weibull weibull) {
      return WeibullDistribution.of(weibull.shape(), (double) weibull.scale()).createSampler(source)
          ::sample;
    }
    List<Long> observed = ((Distribution.Empirical) time).times();
    return () -> observed.get(source.nextInt(observed.size())).doubleValue();
  }

  private static ContinuousSampler lognormal(
      double mean, double coefficientOfVariation, UniformRandomProvider source) {
    double logVariance = Math.log1p(coefficientOfVariation * coefficientOfVariation);
    if (logVariance == 0) {
      return () -> mean;
    }
    double logMean = Math.log(mean) - logVariance / 2;
    return LogNormalSampler.of(
        ZigguratSampler.NormalizedGaussian.of(source), logMean, Math.sqrt(logVariance));
  }

  private static ContinuousSampler cutAtZero(
      Distribution.Normal normal, UniformRandomProvider source) {
    ContinuousSampler uncut =
        GaussianSampler.of(
            ZigguratSampler.NormalizedGaussian.of(source),
            (double) normal.mean(),
            (double) normal.sd());
    return () -> {
      // The mean is not negative, so at least every other draw is kept.
      double time = uncut.sample();
      while (time < 0) {
        time = uncut.sample();
      }
      return time;
    };
  }
}
