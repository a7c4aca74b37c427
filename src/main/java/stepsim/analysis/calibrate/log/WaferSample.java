package stepsim.analysis.calibrate.log;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Picks the wafers of a long log that a quantile or a transfer time is worked out from. */
public final class WaferSample {
  /** So many wafers fix a median to within a hundredth of the standard deviation. */
  private static final int MOST_WAFERS = 40_000;

  private WaferSample() {}

  /**
   * Returns all wafers of a short log, and of a long log one from each run of a few. The one is
   * drawn with a fixed seed, since a fixed step could always hit the same slot of a lot.
   */
  public static IntStream of(int wafers) {
    if (wafers <= MOST_WAFERS) {
      return IntStream.range(0, wafers);
    }
    int step = 1 + wafers / MOST_WAFERS;
    int[] places = new SplittableRandom(1).ints(wafers / step, 0, step).toArray();
    return IntStream.range(0, places.length).map(run -> run * step + places[run]);
  }
}
