package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lots that clearly followed another or clearly did not. Only those show a time.
 *
 * <p>Say that a tool is always busy, and that each lot spends 70 min in it. A delay of 53 min
 * explains all those lots as well as the true 10 min do, since each would then just have caught up
 * with the lot before. Such lots show only that the delay is no longer.
 *
 * @param first the log's first lot, if it seems to have met an empty tool. The log was probably cut
 *     from a busy stretch if that lot is an outlier, or if all lots seem to wait as long as it did
 * @param noise the standard deviation of a lot's track-out around its prediction
 * @param freedom the degrees of freedom of that noise
 */
record ClearLots(
    List<TrackOut> unhindered,
    List<TrackOut> following,
    List<TrackOut> first,
    double noise,
    int freedom) {
  /** Chance all but never moves a track-out by this many standard deviations. */
  private static final double DEVIATIONS = 4;

  /** One or two lots could look clear because of a short stop or a wrong time. */
  private static final int LEAST_LOTS = 3;

  /** The difference of two times that are rounded to a tick has this variance, in square ticks. */
  static final double ROUNDING_VARIANCE = 1.0 / 6;

  /** Sorts the lots of a history that has no outliers. */
  static ClearLots of(History history, double[] times) {
    List<TrackOut> lots = history.trackOuts();
    int freedom = Math.max(1, lots.size() - Recipe.unknowns(history.recipes()));
    double squares = lots.stream().mapToDouble(lot -> Math.pow(lot.lateAt(times), 2)).sum();
    double noise =
        Math.max(history.tick() * Math.sqrt(ROUNDING_VARIANCE), Math.sqrt(squares / freedom));
    double margin = DEVIATIONS * noise;
    List<TrackOut> unhindered = new ArrayList<>();
    for (Recipe recipe : history.recipes()) {
      List<TrackOut> own =
          history.lotsOf(recipe).stream()
              .filter(lot -> !lot.isFirst())
              .filter(lot -> lot.waitAt(times) < (lot.foundToolEmpty() ? margin : -margin))
              .toList();
      own.stream()
          .filter(lot -> own.size() >= LEAST_LOTS || lot.foundToolEmpty())
          .forEach(unhindered::add);
    }
    List<TrackOut> following = lots.stream().filter(lot -> lot.waitAt(times) > margin).toList();
    double longWait = Outliers.limit(history, times);
    boolean trustsFirst =
        !unhindered.isEmpty() || following.stream().anyMatch(lot -> lot.waitAt(times) > longWait);
    return new ClearLots(
        unhindered,
        following.size() >= LEAST_LOTS ? following : List.of(),
        lots.stream().filter(lot -> trustsFirst && lot.isFirst()).toList(),
        noise,
        freedom);
  }

  /** Returns the largest error that chance explains. */
  double margin() {
    return DEVIATIONS * noise;
  }

  /** Returns the equations that certainly hold. */
  List<Equation> certain() {
    return Stream.concat(
            unhindered.stream().map(TrackOut::unhindered),
            following.stream().map(TrackOut::following))
        .toList();
  }

  /** Returns the equations that hold if the first lot met an empty tool. */
  List<Equation> likely() {
    return Stream.concat(certain().stream(), first.stream().map(TrackOut::unhindered)).toList();
  }
}
