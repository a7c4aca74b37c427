package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.List;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.measure.Window;
import stepsim.measure.statistics.Robust;

/** Tells the lots that some times explain from those that met a stop or have a wrong time. */
final class Outliers {
  /** This quantile of the errors is a usual error, so a quarter of the lots can be wrong. */
  private static final double USUAL_QUANTILE = 0.75;

  /** An outlier is off by this many usual errors, which is 5.8 normal standard deviations. */
  private static final double USUAL_ERRORS = 5;

  /**
   * An outlier is also off by this share of a usual lot's time. Smaller errors are those of a
   * coarse line, such as a few wafers that pass side by side, and they belong in the mean
   * throughput.
   */
  private static final double LEAST_SHARE_OF_LOT = 0.2;

  /** A lot met a stop if it is late by this many times the limit, so by at least half a lot. */
  private static final double LIMITS_IN_A_STOP = 2.5;

  private Outliers() {}

  /** Returns the error beyond which a lot is an outlier. */
  static double limit(History history, double[] times) {
    double[] errors =
        history.trackOuts().stream().mapToDouble(lot -> Math.abs(lot.lateAt(times))).toArray();
    double least = Math.max(2 * history.tick(), LEAST_SHARE_OF_LOT * history.usualLot());
    return Math.max(least, USUAL_ERRORS * Robust.quantile(errors, USUAL_QUANTILE));
  }

  static History without(History history, double[] times) {
    double limit = limit(history, times);
    return history.with(
        history.trackOuts().stream().filter(lot -> Math.abs(lot.lateAt(times)) <= limit).toList());
  }

  /** Returns the stops, and adds the other outliers to the flaws. */
  static List<Window> stops(History history, double[] times, Flaws flaws) {
    double limit = limit(history, times);
    List<Window> stops = new ArrayList<>();
    for (TrackOut trackOut : history.trackOuts()) {
      double late = trackOut.lateAt(times);
      if (late > LIMITS_IN_A_STOP * limit && !trackOut.isFirst()) {
        long end = trackOut.lot().end();
        stops.add(new Window(end - Math.round(Math.min(late, trackOut.ownTime())), end));
      } else if (Math.abs(late) > limit) {
        flaws.add(Flaws.Kind.ODD_TIME, trackOut.lot().line());
      }
    }
    return stops;
  }
}
