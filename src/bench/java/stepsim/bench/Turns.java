package stepsim.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Times two jobs in turn. A shared machine's speed drifts, so each ratio is from one round. */
final class Turns {
  private Turns() {}

  /** How many times as long the first takes as the second, with their times. */
  static String ratio(int warmUps, int rounds, Runnable first, Runnable second) {
    for (int round = 0; round < warmUps; round++) {
      first.run();
      second.run();
    }
    return ratioOfSeconds(rounds, () -> secondsFor(first), () -> secondsFor(second));
  }

  /** The same for jobs that time themselves. */
  static String ratioOfSeconds(int rounds, DoubleSupplier first, DoubleSupplier second) {
    double[] firsts = new double[rounds];
    double[] seconds = new double[rounds];
    double[] ratios = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      firsts[round] = first.getAsDouble();
      seconds[round] = second.getAsDouble();
      ratios[round] = firsts[round] / seconds[round];
    }
    Stream.of(firsts, seconds, ratios).forEach(Arrays::sort);
    return String.format(
        Locale.ROOT,
        "%.2f times as long (%.2f to %.2f in %d rounds; %.2f s and %.2f s)",
        ratios[rounds / 2],
        ratios[0],
        ratios[rounds - 1],
        rounds,
        firsts[rounds / 2],
        seconds[rounds / 2]);
  }

  private static double secondsFor(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
