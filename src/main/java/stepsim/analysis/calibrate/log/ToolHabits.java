package stepsim.analysis.calibrate.log;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Knows how a tool and its log behave in the hours around a change of the clock, and so how well a
 * reading of the repeated hour fits in.
 */
final class ToolHabits {
  // Each kind of cost outweighs any likely sum of the kinds below it.
  private static final double IMPOSSIBLE = 1e6;
  private static final double PER_HOUR_WITHIN_LOT = 1e3;
  private static final double OVERTAKING = 20;
  private static final double PER_HOUR_OF_ODD_LENGTH = 5;
  private static final double OUT_OF_ORDER = 1;
  private static final double NEIGHBOUR = 0.01;

  /** A habit holds if at most this share of the rows break it. Some may be bad rows. */
  private static final double EXCEPTIONS = 0.1;

  /** Fewer cases than this show no habit. */
  private static final int LEAST_CASES = 3;

  /** A trip is too long if it takes half the repeated hour more than 19 in 20 trips do. */
  private static final long TOO_LONG_BY = 30 * Millis.MINUTE;

  /** Modules' clocks may differ by this much, so a shorter overlap means nothing. */
  private static final long SKEW = 2 * Millis.SECOND;

  private final boolean isLotHistory;
  private final Set<Integer> strictModules = new HashSet<>();
  private final Set<Integer> entryModules = new HashSet<>();
  private final double usualLength;
  private final double longestLength;

  /** This is 1 if the file lists its lots from the oldest, -1 if from the newest, and else 0. */
  private final int direction;

  /** The given trips have no time in the repeated hour. */
  ToolHabits(List<TripReading> clear, boolean isLotHistory) {
    this.isLotHistory = isLotHistory;
    clear.stream()
        .flatMap(trip -> trip.stays().stream())
        .sorted(Comparator.comparingLong(Stay::in))
        .collect(Collectors.groupingBy(Stay::module))
        .forEach(this::learnFromModule);
    clear.stream()
        .filter(trip -> !trip.stays().isEmpty())
        .forEach(trip -> entryModules.add(trip.stays().get(0).module()));
    double[] lengths = clear.stream().mapToDouble(trip -> (double) trip.length()).toArray();
    usualLength = Robust.median(lengths);
    longestLength = Robust.quantile(lengths, 0.95) + TOO_LONG_BY;
    long back = stepsAgainst(1, clear, 0);
    long forward = stepsAgainst(-1, clear, 0);
    direction = back <= EXCEPTIONS * forward ? 1 : forward <= EXCEPTIONS * back ? -1 : 0;
  }

  int direction() {
    return direction;
  }

  /** Counts the places at which the file goes from one lot to the next against its direction. */
  long stepsBack(List<TripReading> trips) {
    // Trips that are in the tool together may have gone in out of turn.
    return stepsAgainst(direction, trips, Millis.SECOND);
  }

  /** Counts what cannot be true of a trip by itself. */
  long faults(TripReading trip) {
    List<Stay> stays = trip.stays();
    boolean entersLate =
        stays.stream().anyMatch(stay -> entryModules.contains(stay.module()))
            && !entryModules.contains(stays.get(0).module());
    return trip.lostTimes() + (entersLate ? 1 : 0);
  }

  boolean isTooLong(TripReading trip) {
    return trip.length() > longestLength;
  }

  /**
   * Counts the stays in which two trips share a module that holds one, or a lot overtakes a lot.
   */
  int clashes(TripReading one, TripReading other) {
    // One stay with a wrong end would clash with every wafer that came after it.
    if (one.distanceTo(other) > 0 || isTooLong(one) || isTooLong(other)) {
      return 0;
    }
    int clashes = 0;
    for (Stay stay : one.stays()) {
      for (Stay rival : other.stays()) {
        boolean isStrict = stay.module() == rival.module() && strictModules.contains(stay.module());
        clashes += isStrict && clash(stay, rival) ? 1 : 0;
      }
    }
    return clashes;
  }

  double cost(TripReading trip) {
    return IMPOSSIBLE * (2 * faults(trip) + (isTooLong(trip) ? 1 : 0))
        + PER_HOUR_OF_ODD_LENGTH * Math.abs(trip.length() - usualLength) / Millis.HOUR;
  }

  /** Returns how badly the two readings go together. */
  double cost(TripReading one, TripReading other) {
    double hours = (double) one.distanceTo(other) / Millis.HOUR;
    double cost = (isLotHistory ? OVERTAKING : IMPOSSIBLE) * clashes(one, other);
    if (one.trip().lot() == other.trip().lot()) {
      return cost + PER_HOUR_WITHIN_LOT * hours;
    }
    // Where nothing else decides, a trip joins the work that it would follow without a pause.
    return cost
        + (order(one, other) * direction < 0 ? OUT_OF_ORDER : 0)
        - (hours == 0 ? NEIGHBOUR : 0);
  }

  private void learnFromModule(int module, List<Stay> stays) {
    long clashes =
        IntStream.range(1, stays.size()).filter(i -> clash(stays.get(i - 1), stays.get(i))).count();
    if (stays.size() >= LEAST_CASES && clashes <= EXCEPTIONS / 2 * stays.size()) {
      strictModules.add(module);
    }
  }

  private boolean clash(Stay one, Stay other) {
    return isLotHistory
        ? Long.signum(one.in() - other.in()) * Long.signum(one.out() - other.out()) < 0
        : Math.min(one.out(), other.out()) - Math.max(one.in(), other.in()) > SKEW;
  }

  private static long stepsAgainst(int direction, List<TripReading> trips, long leastDistance) {
    List<TripReading> listed =
        trips.stream().sorted(Comparator.comparingInt(TripReading::line)).toList();
    return IntStream.range(1, listed.size())
        .filter(i -> listed.get(i - 1).trip().lot() != listed.get(i).trip().lot())
        .filter(i -> listed.get(i - 1).distanceTo(listed.get(i)) >= leastDistance)
        .filter(i -> order(listed.get(i - 1), listed.get(i)) * direction < 0)
        .count();
  }

  /**
   * Returns 1 if the file lists the two trips in the order of their start, and -1 if it does not.
   */
  private static int order(TripReading one, TripReading other) {
    return Integer.signum(one.line() - other.line()) * Long.signum(one.start() - other.start());
  }
}
