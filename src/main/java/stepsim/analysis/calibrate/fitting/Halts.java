package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.WaferSample;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.measure.Window;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Holds the stops of a whole tool. A log of wafers does not name its stops, so they are found as
 * silences: times in which the tool held wafers, but no wafer moved for much longer than a stay
 * takes.
 *
 * @param stops the stops in order of time, without overlap
 * @param timeAtWork the time for which the tool held a lot, less the stops. The rate of stops
 *     refers to this time, because a stop of an empty tool leaves no trace in a log
 */
public record Halts(List<Window> stops, long timeAtWork) {
  private static final StopParameters PARAMETERS = StopParameters.DEFAULT;

  private static final int MOST_STOPPED_PER_WORK = 20;

  static Halts of(WaferStays stays, List<LoggedLot> lots) {
    StageStays first = stays.stages().get(0);
    StageStays last = stays.stages().get(stays.stages().size() - 1);
    SortedTimes entries = SortedTimes.of(IntStream.range(0, stays.wafers()).mapToLong(first::in));
    SortedTimes exits = SortedTimes.of(IntStream.range(0, stays.wafers()).mapToLong(last::out));
    double longest =
        stays.stages().stream()
            .mapToDouble(stage -> longestSilence(stage, stays.wafers()))
            .max()
            .orElseThrow();
    SortedTimes events = eventsNearSilences(stays, longest);
    List<Window> silences = new ArrayList<>();
    for (int i = 1; i < events.size(); i++) {
      long from = events.get(i - 1);
      if (events.get(i) - from > longest
          && entries.countUpTo((double) from) > exits.countUpTo((double) from)) {
        silences.add(new Window(from, events.get(i)));
      }
    }
    // Silences that come with many of the lots are a part of running them, such as set-ups.
    if (silences.size()
        > Math.max(PARAMETERS.mostNeverRoutine(), PARAMETERS.routineShare() * lots.size())) {
      double routine =
          Robust.quantile(
              silences.stream().mapToDouble(Window::length).toArray(),
              PARAMETERS.routineQuantile());
      silences.removeIf(silence -> silence.length() <= PARAMETERS.routineFactor() * routine);
    }
    return among(lots, silences);
  }

  /**
   * Returns the log's times, less most of those that cannot border on a silence. Sorting all times
   * of a long log would take seconds, and between two close entries into the tool, none matters.
   */
  private static SortedTimes eventsNearSilences(WaferStays stays, double longest) {
    StageStays first = stays.stages().get(0);
    SortedTimes entries =
        SortedTimes.of(
            IntStream.range(0, stays.wafers()).filter(first::isLogged).mapToLong(first::in));
    LongStream.Builder events = LongStream.builder();
    // For each entry, this counts the long waits for an entry up to it. The log's ends count too.
    int[] waits = new int[entries.size() + 2];
    for (int next = 0; next <= entries.size(); next++) {
      boolean isLong =
          next == 0
              || next == entries.size()
              || entries.get(next) - entries.get(next - 1) > longest;
      waits[next + 1] = waits[next] + (isLong ? 1 : 0);
    }
    IntStream.range(0, entries.size()).forEach(entry -> events.add(entries.get(entry)));
    for (int wafer = 0; wafer < stays.wafers(); wafer++) {
      LongSummaryStatistics span = new LongSummaryStatistics();
      forEachTime(stays, wafer, span);
      if (waits[entries.countUpTo((double) span.getMax()) + 1]
          > waits[entries.countUpTo((double) span.getMin())]) {
        forEachTime(stays, wafer, events);
      }
    }
    return SortedTimes.of(events.build());
  }

  private static void forEachTime(WaferStays stays, int wafer, LongConsumer action) {
    for (StageStays stage : stays.stages()) {
      if (stage.isLogged(wafer)) {
        action.accept(stage.in(wafer));
        action.accept(stage.out(wafer));
      }
    }
  }

  /** Combines known stops with the time at work of the lots. */
  public static Halts among(List<LoggedLot> lots, List<Window> stops) {
    long atWork = 0;
    long until = Long.MIN_VALUE;
    for (LoggedLot lot :
        lots.stream().sorted(Comparator.comparingLong(LoggedLot::start)).toList()) {
      atWork += Math.max(0, lot.end() - Math.max(until, lot.start()));
      until = Math.max(until, lot.end());
    }
    long stopped = stops.stream().mapToLong(Window::length).sum();
    // Wrong times can make a tool seem stopped nearly always, which no scenario accepts.
    long least = Math.max(stopped / MOST_STOPPED_PER_WORK, Millis.MINUTE * stops.size());
    return new Halts(stops, Math.max(Math.max(1, least), atWork - stopped));
  }

  public double meanLength() {
    return stops.stream().mapToLong(Window::length).average().orElse(0);
  }

  /** Returns whether any stop overlaps the given interval. */
  boolean overlap(long from, long until) {
    int next = endedBy(from);
    return next < stops.size() && stops.get(next).from() < until;
  }

  /**
   * Returns a function that removes the stops from a logged time. After one stop from minute 10 to
   * minute 15, minute 20 becomes minute 15.
   */
  public LongUnaryOperator clock() {
    long[] stoppedBefore = new long[stops.size() + 1];
    for (int i = 0; i < stops.size(); i++) {
      stoppedBefore[i + 1] = stoppedBefore[i] + stops.get(i).length();
    }
    return time -> {
      int next = endedBy(time);
      return (next < stops.size() ? Math.min(time, stops.get(next).from()) : time)
          - stoppedBefore[next];
    };
  }

  /**
   * Returns how many stops have ended by the given time, which is also the index of the next stop.
   */
  private int endedBy(long time) {
    int index =
        Collections.binarySearch(
            stops, new Window(time, time), Comparator.comparingLong(Window::until));
    return index < 0 ? -index - 1 : index + 1;
  }

  /** Returns the longest silence that normal work at this stage could explain. */
  private static double longestSilence(StageStays stage, int wafers) {
    double[] stays =
        WaferSample.of(wafers).filter(stage::isLogged).mapToDouble(stage::length).toArray();
    double longStay = Robust.quantile(stays, PARAMETERS.longStayQuantile());
    boolean variesWidely = longStay > PARAMETERS.varyingRatio() * Robust.median(stays);
    return longStay * (variesWidely ? PARAMETERS.varyingFactor() : PARAMETERS.steadyFactor());
  }
}
