package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;
import umontreal.ssj.probdist.ContinuousDistribution;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.KolmogorovSmirnovDistQuick;
import umontreal.ssj.probdist.LognormalDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.UniformDist;
import umontreal.ssj.probdist.WeibullDist;

/**
 * Picks a distribution: SSJ fits each family by maximum likelihood, and the least AIC wins. If the
 * Kolmogorov-Smirnov test rejects even that, the log's own quantiles are used. The mean is always
 * the log's, since capacity hangs on it.
 */
final class DistributionFit {
  /** With more, the test would reject differences that no capacity depends on. */
  private static final int MOST_VALUES = 400;

  private static final int LEAST_VALUES = 8;
  private static final int STEPS = 50;
  private static final double REJECT_BELOW = 0.01;

  /** A scenario's normal times are cut at zero, so that must be far off. */
  private static final double SDS_ABOVE_ZERO = 4;

  private static final double LEAST_TIME = 0.5;

  /** That a scenario takes for a Weibull distribution. */
  private static final double LEAST_SHAPE = 0.2;

  private final ProcessTimes times;
  private final double offset;
  private final double mean;
  private final double meanError;

  private record Candidate(FittedTime.Family family, int parameters, ContinuousDistribution law) {}

  private DistributionFit(ProcessTimes times, int known, double offset) {
    meanError = times.standardDeviation() / Math.sqrt(Math.max(1, known));
    this.times = times;
    this.offset = offset;
    mean = Math.max(0, times.mean() + offset);
  }

  /**
   * Fits the times, with a constant added.
   *
   * @param known how many of them were seen exactly
   * @param tick the step of the log's clock
   */
  static FittedTime of(ProcessTimes times, int known, double offset, double tick) {
    DistributionFit fit = new DistributionFit(times, known, offset);
    // Rounding both ends of a stay gives a fixed time a spread of up to half a tick.
    if (known < LEAST_VALUES || fit.mean == 0 || times.standardDeviation() <= 0.55 * tick) {
      return fit.withCurve(
          FittedTime.Family.FIXED, List.of(fit.mean), OptionalDouble.empty(), share -> fit.mean);
    }
    return fit.best(fit.sample(Math.min(known, MOST_VALUES), tick));
  }

  /**
   * Evenly spread quantiles. Equal ones are spread over a tick, or rounding would fail every test.
   */
  private double[] sample(int size, double tick) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> times.quantile((i + 0.5) / size));
    double[] spread = new double[size];
    for (int from = 0, until = 0; from < size; from = until) {
      while (until < size && values[until] == values[from]) {
        until++;
      }
      for (int i = from; i < until; i++) {
        spread[i] =
            Math.max(
                LEAST_TIME, values[i] + offset + tick * ((i - from + 0.5) / (until - from) - 0.5));
      }
    }
    return spread;
  }

  private FittedTime best(double[] sample) {
    Candidate best =
        Collections.min(candidates(sample), Comparator.comparingDouble(one -> aic(one, sample)));
    double pValue = pValue(best.law(), sample);
    if (pValue < REJECT_BELOW) {
      return empirical();
    }
    ContinuousDistribution law = best.law();
    double scale = mean / law.getMean();
    List<Double> parameters =
        switch (best.family()) {
          case EXPONENTIAL -> List.of(mean);
          case UNIFORM -> List.of(scale * law.getXinf(), scale * law.getXsup());
          case WEIBULL -> List.of(law.getParams()[0], scale / law.getParams()[1]);
          default -> List.of(mean, scale * law.getStandardDeviation());
        };
    return withCurve(
        best.family(), parameters, OptionalDouble.of(pValue), share -> scale * law.inverseF(share));
  }

  private static List<Candidate> candidates(double[] sample) {
    int size = sample.length;
    List<Candidate> all = new ArrayList<>();
    all.add(
        new Candidate(
            FittedTime.Family.EXPONENTIAL, 1, ExponentialDist.getInstanceFromMLE(sample, size)));
    if (sample[0] == sample[size - 1]) {
      return all;
    }
    all.add(
        new Candidate(
            FittedTime.Family.LOGNORMAL, 2, LognormalDist.getInstanceFromMLE(sample, size)));
    all.add(
        new Candidate(FittedTime.Family.UNIFORM, 2, UniformDist.getInstanceFromMLE(sample, size)));
    NormalDist normal = NormalDist.getInstanceFromMLE(sample, size);
    if (normal.getMean() > SDS_ABOVE_ZERO * normal.getStandardDeviation()) {
      all.add(new Candidate(FittedTime.Family.NORMAL, 2, normal));
    } else {
      // For a narrow spread these add nothing to the normal, and their fits are unstable.
      all.add(
          new Candidate(FittedTime.Family.GAMMA, 2, GammaDist.getInstanceFromMLE(sample, size)));
      WeibullDist weibull = WeibullDist.getInstanceFromMLE(sample, size);
      if (weibull.getAlpha() >= LEAST_SHAPE) {
        all.add(new Candidate(FittedTime.Family.WEIBULL, 2, weibull));
      }
    }
    return all;
  }

  private static double aic(Candidate candidate, double[] sample) {
    double logLikelihood =
        candidate.law() instanceof UniformDist flat
            ? -sample.length * Math.log(flat.getB() - flat.getA())
            : Arrays.stream(sample).map(value -> Math.log(candidate.law().density(value))).sum();
    return Double.isNaN(logLikelihood)
        ? Double.POSITIVE_INFINITY
        : 2 * candidate.parameters() - 2 * logLikelihood;
  }

  private static double pValue(ContinuousDistribution law, double[] sorted) {
    double distance = 0;
    for (int i = 0; i < sorted.length; i++) {
      distance = Math.max(distance, Math.abs(law.cdf(sorted[i]) - (i + 0.5) / sorted.length));
    }
    return KolmogorovSmirnovDistQuick.barF(sorted.length, distance + 0.5 / sorted.length);
  }

  private FittedTime empirical() {
    double[] steps = new double[STEPS];
    Arrays.setAll(steps, i -> Math.max(0, times.quantile((i + 0.5) / STEPS) + offset));
    double scale = Robust.mean(steps) == 0 ? 0 : mean / Robust.mean(steps);
    List<Double> values = Arrays.stream(steps).map(value -> scale * value).boxed().toList();
    return withCurve(
        FittedTime.Family.EMPIRICAL,
        values,
        OptionalDouble.empty(),
        share -> values.get((int) (share * STEPS)));
  }

  private FittedTime withCurve(
      FittedTime.Family family,
      List<Double> parameters,
      OptionalDouble pValue,
      DoubleUnaryOperator fitted) {
    List<FittedTime.Quantiles> curve =
        IntStream.range(0, STEPS)
            .mapToDouble(i -> (i + 0.5) / STEPS)
            .mapToObj(
                share ->
                    new FittedTime.Quantiles(
                        share, times.quantile(share) + offset, fitted.applyAsDouble(share)))
            .toList();
    return new FittedTime(family, parameters, mean, meanError, pValue, curve);
  }
}
