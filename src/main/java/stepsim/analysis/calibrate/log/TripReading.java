package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongUnaryOperator;
import stepsim.analysis.calibrate.log.Trips.Trip;

/**
 * Holds one way to read a trip's times when the clock has shown an hour twice.
 *
 * @param trip the trip with the times of this reading
 * @param lostTimes how many of the times belong to no stay, as when an out comes before its in
 */
record TripReading(Trip trip, int line, List<Stay> stays, long start, long end, long lostTimes) {
  static TripReading asLogged(Trip trip) {
    Flaws flaws = new Flaws();
    List<Stay> stays = StayJoiner.staysIn(trip.rows(), flaws);
    long lost =
        flaws.all().stream()
            .filter(flaw -> flaw.kind() != Flaws.Kind.REPEATED)
            .mapToLong(flaw -> flaw.count() * (flaw.kind() == Flaws.Kind.OUT_BEFORE_IN ? 2 : 1))
            .sum();
    LongSummaryStatistics times =
        trip.rows().stream().flatMapToLong(Stay::times).summaryStatistics();
    return new TripReading(trip, trip.firstLine(), stays, times.getMin(), times.getMax(), lost);
  }

  /**
   * Returns the readings that are possible, with the later times moved on by the repeated hour. A
   * trip lies in the first showing, or in the second, or passes from one to the other. A trip
   * without a time in that hour has only one reading.
   */
  static List<TripReading> allOf(Trip trip, ClockChange change) {
    long[] times =
        trip.rows().stream().flatMapToLong(Stay::times).filter(change::covers).sorted().toArray();
    List<TripReading> readings = new ArrayList<>(List.of(cutAt(change.from(), trip, change)));
    if (times.length == 0) {
      return readings;
    }
    readings.add(cutAt(change.until(), trip, change));
    // A trip that passes the change has times at both ends of the hour, and none between them.
    int afterGap = times.length - 1;
    for (int i = 1; i < times.length; i++) {
      afterGap = times[i] - times[i - 1] > times[afterGap] - times[afterGap - 1] ? i : afterGap;
    }
    if (afterGap > 0) {
      readings.add(cutAt(times[afterGap], trip, change));
    }
    if (trip.rows().size() == 1) {
      readings.add(moved(trip, later(change.from(), change), later(change.until(), change)));
    }
    return readings.stream().distinct().toList();
  }

  long length() {
    return end - start;
  }

  /** Returns the time between the two trips, which is 0 if they overlap. */
  long distanceTo(TripReading other) {
    return Math.max(0, Math.max(start - other.end, other.start - end));
  }

  private static TripReading cutAt(long cut, Trip trip, ClockChange change) {
    return moved(trip, later(cut, change), later(cut, change));
  }

  /** The hour's times before the cut are taken for its second showing. */
  private static LongUnaryOperator later(long cut, ClockChange change) {
    return time ->
        time >= change.until() || (time >= change.from() && time < cut)
            ? time + change.length()
            : time;
  }

  private static TripReading moved(Trip trip, LongUnaryOperator in, LongUnaryOperator out) {
    List<Stay> rows =
        trip.rows().stream()
            .map(
                row ->
                    new Stay(
                        row.module(),
                        in.applyAsLong(row.in()),
                        out.applyAsLong(row.out()),
                        row.line(),
                        row.needs()))
            .toList();
    return asLogged(new Trip(trip.number(), trip.tool(), trip.lot(), rows));
  }
}
