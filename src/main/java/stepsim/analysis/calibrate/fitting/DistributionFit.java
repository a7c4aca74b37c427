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
 * Chooses a distribution for a process time. SSJ fits each family by maximum likelihood, and the
 * family with the least Akaike information criterion (AIC) wins. If the Kolmogorov-Smirnov test
 * rejects even that family, the log's own quantiles are used. The result is always scaled to the
 * estimated mean, because capacity depends on the mean above all.
 */
final class DistributionFit {
  private static final DistributionParameters PARAMETERS = DistributionParameters.DEFAULT;

  /** An empirical distribution, and the plot of any fit, has this many quantiles. */
  private static final int STEPS = 50;

  /** Times are raised to this many milliseconds, because several families need positive values. */
  private static final double LEAST_TIME = 0.5;

  /** A scenario accepts no Weibull shape below this value. */
  private static final double LEAST_SHAPE = 0.2;

  /**
   * A uniform distribution takes its ends from the sample itself, which the AIC does not allow for.
   * Even normal samples of 20 then mostly look uniform. With so much less likelihood, a tenth of
   * them do.
   */
  private static final double UNIFORM_ADVANTAGE = 3.5;

  private final ProcessTimes times;
  private final double offset;
  private final double mean;
  private final double shrink;

  private record Candidate(
      FittedTime.Family family, int parameters, ContinuousDistribution distribution) {}

  private DistributionFit(ProcessTimes times, double offset, double tick) {
    this.times = times;
    this.offset = offset;
    mean = Math.max(0, times.mean() + offset);
    // Rounding adds a variance of tick * tick / 12 at each end of a stay, and so does the spreading
    // of
    // equal values in the sample. The sample is shrunk towards its mean to take all three off.
    double logged = Math.pow(times.standardDeviation(), 2);
    shrink =
        logged == 0
            ? 1
            : Math.sqrt(Math.max(0, logged - tick * tick / 6) / (logged + tick * tick / 12));
  }

  /**
   * Fits a distribution to the times.
   *
   * @param known how many of the times were seen exactly
   * @param offset a constant that is added to every time, to account for transfers
   * @param tick the step of the log's clock
   */
  static FittedTime of(ProcessTimes times, int known, double offset, double tick) {
    DistributionFit fit = new DistributionFit(times, offset, tick);
    // The time counts as fixed if there are too few values, or if rounding explains the spread.
    if (known < PARAMETERS.leastValues()
        || fit.mean == 0
        || times.standardDeviation() <= PARAMETERS.fixedTimeTicks() * tick) {
      return fit.withCurve(
          FittedTime.Family.FIXED, List.of(fit.mean), OptionalDouble.empty(), share -> fit.mean);
    }
    return fit.best(fit.sample(Math.min(known, PARAMETERS.mostValues()), tick));
  }

  /**
   * Returns evenly spaced quantiles, which stand in for a sample without blocked stays. Equal
   * values are spread over one tick, because the test would otherwise reject a smooth curve for the
   * steps that rounding makes.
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
                LEAST_TIME,
                unrounded(values[i] + tick * ((i - from + 0.5) / (until - from) - 0.5)));
      }
    }
    return spread;
  }

  private double unrounded(double logged) {
    return mean + shrink * (logged + offset - mean);
  }

  private FittedTime best(double[] sample) {
    Candidate best =
        Collections.min(candidates(sample), Comparator.comparingDouble(one -> aic(one, sample)));
    double pValue = pValue(best.distribution(), sample);
    if (pValue < PARAMETERS.significance()) {
      return empirical();
    }
    ContinuousDistribution distribution = best.distribution();
    double scale = mean / distribution.getMean();
    List<Double> parameters =
        switch (best.family()) {
          case EXPONENTIAL -> List.of(mean);
          case UNIFORM -> List.of(scale * distribution.getXinf(), scale * distribution.getXsup());
          case WEIBULL -> List.of(distribution.getParams()[0], scale / distribution.getParams()[1]);
          default -> List.of(mean, scale * distribution.getStandardDeviation());
        };
    return withCurve(
        best.family(),
        parameters,
        OptionalDouble.of(pValue),
        share -> scale * distribution.inverseF(share));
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
    if (normal.getMean() > PARAMETERS.normalDeviations() * normal.getStandardDeviation()) {
      all.add(new Candidate(FittedTime.Family.NORMAL, 2, normal));
    } else {
      // Gamma and Weibull are tried only for a wide spread. For a narrow spread they add little to
      // the normal distribution, and their fits are unstable.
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
        candidate.distribution() instanceof UniformDist flat
            ? -sample.length * Math.log(flat.getB() - flat.getA()) - UNIFORM_ADVANTAGE
            : Arrays.stream(sample)
                .map(value -> Math.log(candidate.distribution().density(value)))
                .sum();
    return Double.isNaN(logLikelihood)
        ? Double.POSITIVE_INFINITY
        : 2 * candidate.parameters() - 2 * logLikelihood;
  }

  /**
   * Returns the p-value of the Kolmogorov-Smirnov test. The value is too high, because the
   * distribution was fitted to the same sample.
   */
  private static double pValue(ContinuousDistribution distribution, double[] sorted) {
    double distance = 0;
    for (int i = 0; i < sorted.length; i++) {
      distance =
          Math.max(distance, Math.abs(distribution.cdf(sorted[i]) - (i + 0.5) / sorted.length));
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
    return new FittedTime(family, parameters, mean, times.range().plus(offset), pValue, curve);
  }
}
