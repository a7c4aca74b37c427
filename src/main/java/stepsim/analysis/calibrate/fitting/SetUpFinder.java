package stepsim.analysis.calibrate.fitting;

import java.util.Optional;
import java.util.stream.DoubleStream;
import stepsim.measure.statistics.Robust;

/**
 * Finds a track's set-up time. At each change of family, a pause runs from the last wafer's leaving
 * the stage in front of the aligner to the next lot's start. A late lot lengthens its pause, so the
 * set-up is the median of the pauses up to twice a short one.
 */
final class SetUpFinder {
  /** With fewer changes of family, a few late lots would look like a set-up. */
  private static final int LEAST_CHANGES = 5;

  /** This quantile of the pauses stands for a lot that was not late. A wrong time cannot set it. */
  private static final double SHORT_PAUSE = 0.1;

  /** Rounding moves the pause, and the reload time that is taken off it, by up to one tick each. */
  private static final double ROUNDING_TICKS = 2;

  private SetUpFinder() {}

  /** Returns the set-up time, or 0 if the log shows none. The reload is that of the first stage. */
  static double find(WaferHistory history, int aligner, double reload) {
    DoubleStream.Builder pauses = DoubleStream.builder();
    Optional<String> family = Optional.empty();
    for (int lot = 0; aligner > 0 && lot < history.lots.size(); lot++) {
      Optional<String> next = history.lots.get(lot).needs().setup();
      if (family.isPresent() && next.isPresent() && !next.equals(family)) {
        long empty =
            history
                .wafersOf(lot - 1)
                .mapToLong(history.stage(aligner - 1)::out)
                .max()
                .orElseThrow();
        pauses.add(history.lots.get(lot).start() - reload - empty);
      }
      family = next.isPresent() ? next : family;
    }
    double[] all = pauses.build().toArray();
    double least = Robust.quantile(all, SHORT_PAUSE);
    return all.length >= LEAST_CHANGES && least > ROUNDING_TICKS * history.tick
        ? Robust.median(Robust.near(all, least, least))
        : 0;
  }
}
