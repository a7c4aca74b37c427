package stepsim.analysis.calibrate.log;

import java.util.List;

/** Gives access to a log's times, so that they can be mended after a change of the clock. */
interface Trips {
  /** Holds rows of one wafer or, in a lot history, the one row of a lot's visit. */
  record Trip(int number, int tool, int lot, List<Stay> rows) {
    int firstLine() {
      return rows.stream().mapToInt(Stay::line).min().orElseThrow();
    }
  }

  /** Returns the trips that have a time in the interval, each with only the rows that have one. */
  List<Trip> between(long from, long until);

  /** Adds the amount to every time that is at or after {@code from}. */
  void shift(long from, long amount);

  /** Gives the trip's rows the times of the given rows, which are matched by their lines. */
  void replace(Trip trip);
}
