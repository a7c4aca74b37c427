package stepsim.measure.capacity;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Adds up the time taken by stops that recur at fixed intervals of time or of a wafer count.
 *
 * <p>Such stops can coincide again and again, so their lengths cannot simply be added. A stop of 1
 * h every 12 h and a stop of 4 h every 24 h that start together take 5 h a day, not 6 h. A
 * timetable therefore lays its stops out over one period, after which the pattern repeats. The
 * period is the least common multiple of the intervals.
 */
final class Timetable {
  /**
   * A cycle joins a timetable only if one period then has at most this many stops, which bounds the
   * work. Cycles that need longer to repeat together are treated as independent. The value was set
   * by judgement.
   */
  private static final long MOST_STOPS = 20_000;

  private final List<Cycle> cycles = new ArrayList<>();
  private long period = 1;

  /**
   * One stop that recurs.
   *
   * @param first when the stop first comes, as a time or a wafer count
   * @param every the interval from the start of one stop to the start of the next, in the same unit
   * @param length how long the stop lasts, which is always in milliseconds
   */
  record Cycle(long first, long every, double length) {}

  private Timetable() {}

  /** Returns the share of the time that the stops take in the long run. Overlaps count once. */
  static double shareOfTime(List<Cycle> cycles) {
    double free = 1;
    for (Timetable table : grouped(cycles)) {
      free *= 1 - table.timeCovered() / table.period;
    }
    return 1 - free;
  }

  /**
   * Returns the time that the stops take for each unit counted. Stops that fall due at the same
   * count run side by side, so only the longest counts. Stops of 10 min every 100 wafers and of 30
   * min every 200 wafers take 40 min for 200 wafers, or 0.2 min a wafer.
   */
  static double timePerCount(List<Cycle> cycles) {
    double time = 0;
    for (Timetable table : grouped(cycles)) {
      time +=
          table.longestAtEachPoint().values().stream().mapToDouble(Double::doubleValue).sum()
              / table.period;
    }
    return time;
  }

  /** Puts each cycle into the first timetable that has room for it, or else into a new one. */
  private static List<Timetable> grouped(List<Cycle> cycles) {
    List<Timetable> tables = new ArrayList<>();
    for (Cycle cycle :
        cycles.stream().sorted(Comparator.comparingLong(Cycle::every).reversed()).toList()) {
      Timetable table =
          tables.stream()
              .filter(one -> one.hasRoomFor(cycle))
              .findFirst()
              .orElseGet(Timetable::new);
      if (table.cycles.isEmpty()) {
        tables.add(table);
      }
      table.period *= table.repeatsUntilInStepWith(cycle);
      table.cycles.add(cycle);
    }
    return tables;
  }

  private boolean hasRoomFor(Cycle cycle) {
    double common = (double) period * repeatsUntilInStepWith(cycle);
    double stops =
        Stream.concat(cycles.stream(), Stream.of(cycle))
            .mapToDouble(one -> common / one.every())
            .sum();
    return stops <= MOST_STOPS;
  }

  /**
   * Returns the factor by which the period must grow to be a multiple of the cycle's interval. For
   * a period of 6 and an interval of 4, the factor is 2.
   */
  private long repeatsUntilInStepWith(Cycle cycle) {
    return cycle.every()
        / BigInteger.valueOf(period).gcd(BigInteger.valueOf(cycle.every())).longValue();
  }

  /** Maps each point of the period at which a stop starts to the longest stop that starts there. */
  private Map<Long, Double> longestAtEachPoint() {
    Map<Long, Double> stops = new TreeMap<>();
    for (Cycle cycle : cycles) {
      for (long point = cycle.first() % cycle.every(); point < period; point += cycle.every()) {
        stops.merge(point, cycle.length(), Math::max);
      }
    }
    return stops;
  }

  /** Returns the time within one period in which at least one stop is under way. */
  private double timeCovered() {
    Map<Long, Double> stops = longestAtEachPoint();
    // A stop that runs past the end of the period covers the beginning of the next.
    double reach =
        stops.entrySet().stream()
            .mapToDouble(stop -> stop.getKey() + stop.getValue() - period)
            .reduce(0, Math::max);
    double covered = reach;
    for (Map.Entry<Long, Double> stop : stops.entrySet()) {
      double end = Math.min((double) period, stop.getKey() + stop.getValue());
      covered += Math.max(0, end - Math.max(reach, stop.getKey().doubleValue()));
      reach = Math.max(reach, end);
    }
    return Math.min((double) period, covered);
  }
}
