package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.ClockChanges.Evidence;
import stepsim.analysis.calibrate.log.Trips.Trip;

/**
 * Decides for one tool which times belong to the first showing of a repeated hour, and which to the
 * second. The clearest trip is decided first, and then bears on the others: a wafer that would
 * share a module with it must be in the other showing.
 */
final class HourShownTwice {
  /** One fault may be a bad row. An out before its in counts as two, since it loses two times. */
  private static final int LEAST_FAULTS = 2;

  /** Mending must remove this many times the usual count of faults plus its standard deviation. */
  private static final int TIMES_CHANCE = 3;

  /**
   * Each pair of trips is compared, so beyond this many a trip is decided by its own times alone.
   */
  private static final int MOST_COMPARED = 1_500;

  private final ToolHabits habits;
  private final List<TripReading> clear = new ArrayList<>();
  private final List<TripReading> decided = new ArrayList<>();
  private final long faultsAsLogged;
  private final long faultsMended;

  /** Bad rows would cause this many faults in the hour, at the rate of the hours around it. */
  private final double faultsByChance;

  /** Holds a trip that is still to be decided, with what each of its readings would cost. */
  private static final class Choice {
    final List<TripReading> readings;
    final double[] costs;

    Choice(List<TripReading> readings, ToolHabits habits) {
      this.readings = readings;
      costs = readings.stream().mapToDouble(habits::cost).toArray();
    }

    void setBeside(TripReading other, ToolHabits habits) {
      Arrays.setAll(costs, i -> costs[i] + habits.cost(readings.get(i), other));
    }

    /** Adds what each reading must cost beside the other trip, however that one is decided. */
    void foresee(Choice other, ToolHabits habits) {
      Arrays.setAll(
          costs,
          i ->
              costs[i]
                  + other.readings.stream()
                      .mapToDouble(one -> habits.cost(readings.get(i), one))
                      .min()
                      .orElseThrow());
    }

    TripReading cheapest() {
      return readings.get(
          IntStream.range(0, costs.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> costs[i]))
              .orElseThrow());
    }

    /** Returns how much more the second cheapest reading costs than the cheapest. */
    double clearness() {
      double[] sorted = costs.clone();
      Arrays.sort(sorted);
      return sorted[1] - sorted[0];
    }
  }

  HourShownTwice(ClockChange change, List<Trip> trips, boolean isLotHistory) {
    List<Trip> inHour = new ArrayList<>();
    List<TripReading> clearAsLogged = new ArrayList<>();
    for (Trip trip : trips) {
      if (trip.rows().stream().anyMatch(row -> row.hasTimeIn(change.from(), change.until()))) {
        inHour.add(trip);
      } else {
        clear.add(TripReading.allOf(trip, change).get(0));
        clearAsLogged.add(TripReading.asLogged(trip));
      }
    }
    habits = new ToolHabits(clear, isLotHistory);
    inHour.sort(Comparator.comparingInt(trip -> habits.direction() * trip.firstLine()));
    decide(
        inHour.stream().map(trip -> new Choice(TripReading.allOf(trip, change), habits)).toList());
    List<TripReading> logged = inHour.stream().map(TripReading::asLogged).toList();
    boolean restoresOrder = stepsBack(logged, clearAsLogged) > 0 && stepsBack(decided, clear) == 0;
    faultsAsLogged = faults(logged, clearAsLogged) + (restoresOrder ? LEAST_FAULTS : 0);
    // A long trip may have met a stop, so it speaks against a reading but never for a change.
    Set<Integer> wereLong =
        logged.stream()
            .filter(habits::isTooLong)
            .map(TripReading::line)
            .collect(Collectors.toSet());
    long lengthened =
        decided.stream()
            .filter(trip -> habits.isTooLong(trip) && !wereLong.contains(trip.line()))
            .count();
    faultsMended = faults(decided, clear) + LEAST_FAULTS * lengthened;
    List<TripReading> usual = clearAsLogged.stream().limit(MOST_COMPARED).toList();
    faultsByChance = (double) faults(usual, List.of()) * inHour.size() / Math.max(1, usual.size());
  }

  /** A change is plain if mending it removes at least half of what cannot be true in that hour. */
  static Evidence evidenceOf(List<HourShownTwice> tools) {
    long before = tools.stream().mapToLong(tool -> tool.faultsAsLogged).sum();
    long after = tools.stream().mapToLong(tool -> tool.faultsMended).sum();
    double byChance = tools.stream().mapToDouble(tool -> tool.faultsByChance).sum();
    if (before - after
        < LEAST_FAULTS + Math.floor(TIMES_CHANCE * (byChance + Math.sqrt(byChance)))) {
      return Evidence.NONE;
    }
    return before >= 2 * after ? Evidence.PLAIN : Evidence.DOUBTFUL;
  }

  /** Returns the trips that have a time in the hour, with all their times mended. */
  List<Trip> mended() {
    return decided.stream().map(TripReading::trip).toList();
  }

  private void decide(List<Choice> choices) {
    if (choices.size() > MOST_COMPARED) {
      choices.forEach(choice -> decided.add(choice.cheapest()));
      return;
    }
    List<Choice> open = new ArrayList<>(choices);
    clear.forEach(trip -> open.forEach(choice -> choice.setBeside(trip, habits)));
    for (Choice choice : open) {
      open.stream()
          .filter(other -> !other.equals(choice))
          .forEach(other -> choice.foresee(other, habits));
    }
    while (!open.isEmpty()) {
      Choice clearest =
          open.stream().max(Comparator.comparingDouble(Choice::clearness)).orElseThrow();
      TripReading reading = clearest.cheapest();
      open.remove(clearest);
      decided.add(reading);
      open.forEach(choice -> choice.setBeside(reading, habits));
    }
  }

  private long stepsBack(List<TripReading> inHour, List<TripReading> others) {
    return habits.stepsBack(Stream.concat(inHour.stream(), others.stream()).toList());
  }

  private long faults(List<TripReading> inHour, List<TripReading> others) {
    long faults = inHour.stream().mapToLong(habits::faults).sum();
    for (int i = 0; i < inHour.size() && inHour.size() <= MOST_COMPARED; i++) {
      TripReading trip = inHour.get(i);
      faults +=
          Stream.concat(inHour.subList(0, i).stream(), others.stream())
              .mapToLong(other -> habits.clashes(trip, other))
              .sum();
    }
    return faults;
  }
}
