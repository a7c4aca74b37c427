package stepsim.measure.capacity;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Stops that recur at fixed points of one scale, such as the time or a count of wafers. */
final class Timetable {
  /** Cycles that take more stops than this to repeat together are as good as independent. */
  private static final long MOST_STOPS = 20_000;

  private final List<Cycle> cycles = new ArrayList<>();
  private long period = 1;

  /** The length is a time, whatever the scale. */
  record Cycle(long first, long every, double length) {}

  private Timetable() {}

  /** The share of the time that they take in the long run, with overlaps counted once. */
  static double shareOfTime(List<Cycle> cycles) {
    double free = 1;
    for (Timetable table : grouped(cycles)) {
      free *= 1 - table.timeCovered() / table.period;
    }
    return 1 - free;
  }

  /** The time that they take per unit of a count. Those that fall due together run side by side. */
  static double timePerCount(List<Cycle> cycles) {
    double time = 0;
    for (Timetable table : grouped(cycles)) {
      time +=
          table.longestAtEachPoint().values().stream().mapToDouble(Double::doubleValue).sum()
              / table.period;
    }
    return time;
  }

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

  private long repeatsUntilInStepWith(Cycle cycle) {
    return cycle.every()
        / BigInteger.valueOf(period).gcd(BigInteger.valueOf(cycle.every())).longValue();
  }

  private Map<Long, Double> longestAtEachPoint() {
    Map<Long, Double> stops = new TreeMap<>();
    for (Cycle cycle : cycles) {
      for (long point = cycle.first() % cycle.every(); point < period; point += cycle.every()) {
        stops.merge(point, cycle.length(), Math::max);
      }
    }
    return stops;
  }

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
