package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import stepsim.analysis.calibrate.log.ClockChanges.Evidence;
import stepsim.analysis.calibrate.log.Trips.Trip;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Judges whether a log's clock skipped an hour. It did if a tool at work falls silent for just that
 * hour, since a real failure would hardly begin and end with it.
 */
final class SkippedHour {
  /** One or two times within the hour may be bad rows. */
  private static final int MOST_STRAY_TIMES = 2;

  /** A silence that only one in twenty exceeds is long but usual. Stops are rarer than that. */
  private static final double LONG_QUANTILE = 0.95;

  /** A silence is unusual from this many times the long one. */
  private static final double UNUSUAL = 2;

  /** A mask change or a set-up can silence any tool for this long. */
  private static final long ALWAYS_USUAL = 10 * Millis.MINUTE;

  private final ClockChange change;
  private final List<Step> steps = new ArrayList<>();

  /** Holds a time of the log, at which a wafer or lot went in (+1) or came out (-1). */
  private record Step(long time, int change) {}

  SkippedHour(ClockChange change, List<Trip> near) {
    this.change = change;
    for (Trip trip : near) {
      for (Stay stay : StayJoiner.staysIn(trip.rows(), new Flaws())) {
        steps.add(new Step(stay.in(), 1));
        steps.add(new Step(stay.out(), -1));
      }
    }
    steps.sort(Comparator.comparingLong(Step::time));
  }

  /** Says whether the log has times in the hour, so that its clock cannot have skipped it. */
  boolean isInUse() {
    return steps.stream().filter(step -> change.covers(step.time())).count() > MOST_STRAY_TIMES;
  }

  Evidence evidence() {
    DoubleStream.Builder others = DoubleStream.builder();
    long across = 0;
    int atWork = 0;
    for (int i = 0; i + 1 < steps.size(); i++) {
      atWork += steps.get(i).change();
      long from = steps.get(i).time();
      long until = steps.get(i + 1).time();
      boolean spansHour = from < change.from() && until >= change.until();
      // Between two of its stays, a wafer is in the tool though it is in no module.
      if (spansHour && (atWork > 0 || until - from < change.length() + Millis.MINUTE)) {
        across = until - from;
      } else if (atWork > 0 && until > from) {
        others.add((double) (until - from));
      }
    }
    return judge(across, others.build().toArray());
  }

  private Evidence judge(long silence, double[] others) {
    double unusual = UNUSUAL * Robust.quantile(others, LONG_QUANTILE);
    if (silence <= unusual || Arrays.stream(others).allMatch(other -> other >= silence)) {
      return Evidence.NONE;
    }
    return silence - change.length() <= Math.max(ALWAYS_USUAL, unusual)
        ? Evidence.PLAIN
        : Evidence.DOUBTFUL;
  }
}
