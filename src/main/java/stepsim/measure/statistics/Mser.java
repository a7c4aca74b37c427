package stepsim.measure.statistics;

import java.util.Arrays;
import stepsim.study.WarmUp;
import stepsim.study.WarmUp.Finding;

/**
 * White's marginal standard error rule: leave out as many shifts as make the mean of the rest most
 * precise, up to half of the run.
 */
public final class Mser {

  private static final int LEAST_SHIFTS = 10;

  /** A drift of this many standard errors in the second half is no chance. */
  private static final double CLEAR_DRIFT = 4;

  private Mser() {}

  public static WarmUp warmUpOf(double[] series) {
    int half = series.length / 2;
    int best = half;
    double least = Double.POSITIVE_INFINITY;
    double mean = 0;
    double squares = 0;
    // From the end, by Welford's update. A tie goes to the shorter warm-up.
    for (int cut = series.length - 1; cut >= 0; cut--) {
      int kept = series.length - cut;
      double step = series[cut] - mean;
      mean += step / kept;
      squares += step * (series[cut] - mean);
      if (cut <= half && squares / kept / kept <= least) {
        least = squares / kept / kept;
        best = cut;
      }
    }
    if (best == half && drifts(Arrays.copyOfRange(series, half, series.length))) {
      return new WarmUp(best, Finding.NEVER_SETTLES);
    }
    return new WarmUp(
        best, best == half || series.length < LEAST_SHIFTS ? Finding.TOO_SHORT : Finding.SETTLED);
  }

  /** Whether the slope of a least-squares line stands clear of its standard error. */
  private static boolean drifts(double[] series) {
    double middle = (series.length - 1) / 2.0;
    double mean = Arrays.stream(series).average().orElseThrow();
    double across = 0;
    double ofTime = 0;
    double ofLevel = 0;
    for (int shift = 0; shift < series.length; shift++) {
      across += (shift - middle) * (series[shift] - mean);
      ofTime += (shift - middle) * (shift - middle);
      ofLevel += (series[shift] - mean) * (series[shift] - mean);
    }
    double explained = across * across / ofTime;
    return series.length > 2
        && explained * (series.length - 2) > CLEAR_DRIFT * CLEAR_DRIFT * (ofLevel - explained);
  }
}
